# Rookery on Docker Swarm, with uploads in R2. docs/deploy.md lists the secrets, labels and images.
#
#   docker stack deploy --with-registry-auth --resolve-image changed -c deploy/stack.yaml rookery
version: "3.9"

x-often: &often
  interval: 5s
  timeout: 4s
  retries: 6
  start_period: 120s

services:
  caddy:
    image: ${REGISTRY:?}/rookery-caddy:${ROOKERY_VERSION:?}
    # The ingress mesh would hide the addresses of clients.
    ports:
      - { target: 80, published: 80, mode: host }
      - { target: 443, published: 443, mode: host }
      - { target: 443, published: 443, protocol: udp, mode: host }
    environment:
      HOST_DOMAIN: ${HOST_DOMAIN:?}
      EDGE_TLS: ${EDGE_TLS:-wildcard}
      EDGE_CLIENT_CERTIFICATES: ${EDGE_CLIENT_CERTIFICATES:-off}
      DNS_PROVIDER: ${DNS_PROVIDER:-cloudflare}
      DNS_API_TOKEN: "{file./run/secrets/dns_api_token}"
      NODES_NAME: tasks.app
      ASK_URL: http://app:3000/internal/tls-ask
    secrets: [dns_api_token]
    # A file system that every edge machine mounts, so that they share certificates.
    volumes: ["${CADDY_SHARED_DIR:-/mnt/shared/caddy}:/data"]
    networks: [edge]
    ulimits: { nofile: 262144 }
    healthcheck:
      <<: *often
      test: [CMD, wget, -qO, /dev/null, "http://127.0.0.1:2019/reverse_proxy/upstreams"]
    deploy:
      mode: global
      placement:
        constraints: [node.labels.rookery.edge == true]
      # Two cannot hold one port, so the old one stops first, on one machine at a time.
      update_config: { order: stop-first, parallelism: 1, delay: 20s, failure_action: rollback }
      resources:
        limits: { cpus: "2", memory: 2G }

  app:
    image: ${REGISTRY:?}/rookery:${ROOKERY_VERSION:?}
    environment:
      APP_TYPE: ${APP_TYPE:-host}
      HOST_DOMAIN: ${HOST_DOMAIN:?}
      PUBLIC_URL: https://${HOST_DOMAIN:?}
      ADMIN_EMAIL: ${ADMIN_EMAIL:?}
      TRUST_PROXY: uniquelocal
      DB_HOST: pgbouncer
      DB_PORT: "6432"
      R2_ENDPOINT: ${R2_ENDPOINT:?}
      R2_BUCKET: ${R2_BUCKET:?}
      R2_ACCESS_KEY_ID: ${R2_ACCESS_KEY_ID:?}
      R2_SECRET_ACCESS_KEY_FILE: /run/secrets/r2_secret_access_key
      JWT_SECRET_FILE: /run/secrets/jwt_secret
      HOST_ADMIN_KEY_FILE: /run/secrets/host_admin_key
      ADMIN_PASS_FILE: /run/secrets/admin_pass
      DB_PASSWORD_FILE: /run/secrets/db_password
      REDIS_URL_FILE: /run/secrets/redis_url
    secrets: [r2_secret_access_key, jwt_secret, host_admin_key, admin_pass, db_password, redis_url]
    init: true
    read_only: true
    cap_drop: [ALL]
    networks: [edge, data]
    stop_grace_period: 30s
    ulimits: { nofile: 262144 }
    healthcheck:
      <<: *often
      # Swarm replaces what is unhealthy, and a new node is no cure for a database that is down.
      test: [CMD, node, bin/health.mjs, --alive]
    deploy:
      replicas: ${APP_REPLICAS:-3}
      update_config:
        order: start-first
        parallelism: 1
        delay: 15s
        monitor: 30s
        failure_action: rollback
      rollback_config: { order: start-first, parallelism: 1, delay: 15s }
      resources:
        limits: { cpus: "2", memory: 1G }

  redis:
    image: redis:8.6.4-alpine
    user: redis
    entrypoint: [sh, /etc/rookery/start.sh]
    environment:
      REDIS_PASSWORD_FILE: /run/secrets/redis_password
    secrets: [redis_password]
    configs:
      - { source: redis_start, target: /etc/rookery/start.sh }
      - { source: redis_conf, target: /etc/rookery/redis.conf }
    networks: [data]
    healthcheck:
      <<: *often
      test: [CMD-SHELL, "redis-cli ping | grep -q NOAUTH"]
    deploy:
      # Idle connections through a virtual IP are dropped after 900 s.
      endpoint_mode: dnsrr
      resources:
        limits: { cpus: "1", memory: 768M }

  pgbouncer:
    image: edoburu/pgbouncer:v1.25.2-p0
    entrypoint: [sh, /etc/rookery/start.sh]
    environment:
      DB_PASSWORD_FILE: /run/secrets/db_password
    secrets: [db_password]
    configs:
      - { source: pgbouncer_start, target: /etc/rookery/start.sh }
      - { source: pgbouncer_ini, target: /etc/rookery/pgbouncer.ini }
    networks: [data]
    stop_signal: SIGINT
    ulimits: { nofile: 65536 }
    healthcheck:
      <<: *often
      test: [CMD, nc, -z, 127.0.0.1, "6432"]
    deploy:
      endpoint_mode: dnsrr
      update_config: { order: start-first }
      resources:
        limits: { cpus: "1", memory: 256M }

  postgres:
    image: postgres:18.6-alpine
    command:
      - postgres
      - --config-file=/etc/rookery/postgresql.conf
      - --hba-file=/etc/rookery/pg_hba.conf
    environment:
      POSTGRES_PASSWORD_FILE: /run/secrets/postgres_password
      POSTGRES_INITDB_ARGS: --locale-provider=builtin --builtin-locale=C.UTF-8
      DB_PASSWORD_FILE: /run/secrets/db_password
    secrets: [postgres_password, db_password]
    configs:
      - { source: postgres_conf, target: /etc/rookery/postgresql.conf }
      - { source: postgres_hba, target: /etc/rookery/pg_hba.conf }
      - { source: postgres_role, target: /docker-entrypoint-initdb.d/create-role.sh }
    volumes:
      - postgres:/var/lib/postgresql
      # Swarm ignores shm_size.
      - { type: tmpfs, target: /dev/shm, tmpfs: { size: 268435456 } }
    networks: [data]
    stop_grace_period: 60s
    healthcheck:
      <<: *often
      test: [CMD, pg_isready, -h, 127.0.0.1]
    deploy:
      endpoint_mode: dnsrr
      # The volume is on one machine, so give exactly one this label.
      placement:
        constraints: [node.labels.rookery.database == true]
      update_config: { order: stop-first }
      resources:
        limits: { cpus: "2", memory: 2G }

# Attachable, for the container that restores a backup.
networks:
  edge:
    driver: overlay
    attachable: true
    driver_opts: { encrypted: "true" }
  data:
    driver: overlay
    attachable: true
    driver_opts: { encrypted: "true" }
    internal: true

volumes:
  postgres: {}

configs:
  redis_start: { file: ../infra/redis/start.sh }
  redis_conf: { file: ../infra/redis/redis.conf }
  pgbouncer_start: { file: ../infra/pgbouncer/start.sh }
  pgbouncer_ini: { file: ../infra/pgbouncer/pgbouncer.ini }
  postgres_conf: { file: ../infra/postgres/postgresql.conf }
  postgres_hba: { file: ../infra/postgres/pg_hba.conf }
  postgres_role: { file: ../infra/postgres/create-role.sh }

secrets:
  jwt_secret: { external: true }
  host_admin_key: { external: true }
  admin_pass: { external: true }
  db_password: { external: true }
  postgres_password: { external: true }
  redis_password: { external: true }
  redis_url: { external: true }
  r2_secret_access_key: { external: true }
  dns_api_token: { external: true }
