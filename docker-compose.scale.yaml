# Rookery on one machine, with any number of nodes. See docs/deploy.md.
#
#   npm run -s rookery -- init --domain chat.example.org
#   docker compose -f docker-compose.scale.yaml up -d --scale app=3
name: rookery

x-service: &service
  restart: unless-stopped
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: local

x-often: &often
  interval: 5s
  timeout: 4s
  retries: 6
  start_period: 60s

services:
  caddy:
    <<: *service
    image: ${CADDY_IMAGE:-caddy:2.11.4-alpine}
    ports: ["80:80", "443:443", "443:443/udp"]
    environment:
      HOST_DOMAIN: ${HOST_DOMAIN:?run rookery init}
      EDGE_TLS: ${EDGE_TLS:-acme}
      EDGE_CLIENT_CERTIFICATES: ${EDGE_CLIENT_CERTIFICATES:-off}
      ACME_CA: ${ACME_CA:-https://acme-v02.api.letsencrypt.org/directory}
      DNS_PROVIDER: ${DNS_PROVIDER:-cloudflare}
      DNS_API_TOKEN: ${DNS_API_TOKEN:-}
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - ./infra/caddy:/etc/caddy/infra/caddy:ro
      - caddy:/data
    networks: [edge]
    depends_on: [app]
    ulimits: { nofile: 262144 }
    healthcheck:
      <<: *often
      test: [CMD, wget, -qO, /dev/null, "http://127.0.0.1:2019/reverse_proxy/upstreams"]
    deploy:
      resources:
        limits: { cpus: "${CPU_LIMIT:-2}", memory: 2G }

  app:
    <<: *service
    image: rookery:${ROOKERY_VERSION:-0.1.0}
    pull_policy: never
    build: { context: ., dockerfile: deploy/Dockerfile }
    env_file: .env
    environment:
      PORT: "3000"
      DATA_DIR: /data
      TRUST_PROXY: uniquelocal
      DB_HOST: pgbouncer
      DB_PORT: "6432"
      REDIS_URL: redis://:${REDIS_PASSWORD:?run rookery init}@redis:6379
      # The bundled S3 server, unless .env names another.
      R2_ENDPOINT: ${R2_ENDPOINT:-http://s3:8333}
      R2_BUCKET: ${R2_BUCKET:-rookery}
      R2_ACCESS_KEY_ID: ${R2_ACCESS_KEY_ID:-rookery}
      R2_SECRET_ACCESS_KEY: ${R2_SECRET_ACCESS_KEY:-${BUNDLED_S3_SECRET}}
      # These are in .env for other services.
      POSTGRES_PASSWORD: ""
      DNS_API_TOKEN: ""
    init: true
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    networks: [edge, data]
    # DRAIN_SECONDS, then up to 15 s for requests and jobs to finish.
    stop_grace_period: 30s
    ulimits: { nofile: 262144 }
    depends_on:
      pgbouncer: { condition: service_healthy }
      redis: { condition: service_started }
    healthcheck:
      <<: *often
      test: [CMD, node, bin/health.mjs]
    deploy:
      replicas: 3
      resources:
        limits: { cpus: "${CPU_LIMIT:-2}", memory: 1G }

  redis:
    <<: *service
    image: redis:8.6.4-alpine
    user: redis
    entrypoint: [sh, /etc/rookery/start.sh]
    environment:
      REDIS_PASSWORD: ${REDIS_PASSWORD:?run rookery init}
    volumes: ["./infra/redis:/etc/rookery:ro"]
    networks: [data]
    healthcheck:
      <<: *often
      test: [CMD-SHELL, "redis-cli ping | grep -q NOAUTH"]
    deploy:
      resources:
        limits: { cpus: "1", memory: 768M }

  pgbouncer:
    <<: *service
    image: edoburu/pgbouncer:v1.25.2-p0
    entrypoint: [sh, /etc/rookery/start.sh]
    environment:
      DB_PASSWORD: ${DB_PASSWORD:?run rookery init}
      PGBOUNCER_MAX_CLIENT_CONN: ${PGBOUNCER_MAX_CLIENT_CONN:-}
      PGBOUNCER_DEFAULT_POOL_SIZE: ${PGBOUNCER_DEFAULT_POOL_SIZE:-}
    volumes: ["./infra/pgbouncer:/etc/rookery:ro"]
    networks: [data]
    # SIGTERM would wait for every node to disconnect. This waits only for open transactions.
    stop_signal: SIGINT
    ulimits: { nofile: 65536 }
    depends_on:
      postgres: { condition: service_healthy }
    healthcheck:
      <<: *often
      test: [CMD, nc, -z, 127.0.0.1, "6432"]
    deploy:
      resources:
        limits: { cpus: "1", memory: 256M }

  postgres:
    <<: *service
    image: postgres:18.6-alpine
    command:
      - postgres
      - --config-file=/etc/rookery/postgresql.conf
      - --hba-file=/etc/rookery/pg_hba.conf
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run rookery init}
      POSTGRES_INITDB_ARGS: --locale-provider=builtin --builtin-locale=C.UTF-8
      DB_PASSWORD: ${DB_PASSWORD:?run rookery init}
    volumes:
      - ./infra/postgres:/etc/rookery:ro
      - ./infra/postgres/create-role.sh:/docker-entrypoint-initdb.d/create-role.sh:ro
      - postgres:/var/lib/postgresql
    networks: [data]
    shm_size: 256m
    stop_grace_period: 60s
    healthcheck:
      <<: *often
      test: [CMD, pg_isready, -h, 127.0.0.1]
    deploy:
      resources:
        limits: { cpus: "${CPU_LIMIT:-2}", memory: 2G }

  # Runs while .env says COMPOSE_PROFILES=s3. With R2, take that line out.
  s3:
    <<: *service
    profiles: [s3]
    image: chrislusf/seaweedfs:4.48
    command: [mini, -dir=/data]
    environment:
      AWS_ACCESS_KEY_ID: rookery
      AWS_SECRET_ACCESS_KEY: ${BUNDLED_S3_SECRET:?run rookery init}
      S3_BUCKET: rookery
    volumes: ["s3:/data"]
    networks: [data]
    stop_grace_period: 60s
    healthcheck:
      <<: *often
      test: [CMD, wget, -qO, /dev/null, "http://127.0.0.1:8333/healthz"]
    deploy:
      resources:
        limits: { cpus: "1", memory: 1G }

networks:
  edge: {}
  data: { internal: true }

volumes:
  caddy: {}
  postgres: {}
  s3: {}
