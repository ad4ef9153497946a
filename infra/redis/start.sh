#!/bin/sh
# Starts Redis in a container. The password goes by way of stdin, since anyone can read a command line.
set -eu
password="${REDIS_PASSWORD:-$(cat "$REDIS_PASSWORD_FILE")}"
exec redis-server "$(dirname "$0")/redis.conf" "$@" - <<CONF
requirepass $password
CONF
