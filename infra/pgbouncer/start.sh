#!/bin/sh
# Starts PgBouncer in a container: the shared settings, then this deployment's addresses and password.
set -eu
umask 077
shared="$(cd "$(dirname "$0")" && pwd)/pgbouncer.ini"
password="${DB_PASSWORD:-$(cat "$DB_PASSWORD_FILE")}"
cd "$(mktemp -d)"

printf '"rookery" "%s"\n' "$(printf %s "$password" | sed 's/"/""/g')" > users.txt
cat > local.ini <<INI
%include $shared
listen_addr = ${LISTEN_ADDRESS:-*}
listen_port = ${LISTEN_PORT:-6432}
unix_socket_dir =
auth_file = users.txt
max_client_conn = ${PGBOUNCER_MAX_CLIENT_CONN:-1000}
default_pool_size = ${PGBOUNCER_DEFAULT_POOL_SIZE:-100}
; A container that is replaced comes back at another address.
dns_max_ttl = 2
dns_nxdomain_ttl = 1
[databases]
rookery = host=${POSTGRES_HOST:-postgres} port=${POSTGRES_PORT:-5432}
INI
exec pgbouncer local.ini
