# One node behind Caddy, with Postgres and uploads on disk. From the repository's root:
#
#   docker compose --env-file .env -f deploy/docker-compose.single.yaml up -d
name: rookery

services:
  caddy:
    extends: { file: ../docker-compose.scale.yaml, service: caddy }

  postgres:
    extends: { file: ../docker-compose.scale.yaml, service: postgres }

  app:
    image: rookery:${ROOKERY_VERSION:-0.1.0}
    pull_policy: never
    build: { context: .., dockerfile: deploy/Dockerfile }
    env_file: ../.env
    environment:
      PORT: "3000"
      DATA_DIR: /data
      TRUST_PROXY: uniquelocal
      DB_HOST: postgres
      DB_PORT: "5432"
      # There is no other node for clients to move to.
      DRAIN_SECONDS: "0"
      POSTGRES_PASSWORD: ""
      DNS_API_TOKEN: ""
    restart: unless-stopped
    security_opt: ["no-new-privileges:true"]
    logging:
      driver: local
    init: true
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    volumes: ["uploads:/data"]
    networks: [edge, data]
    stop_grace_period: 20s
    depends_on:
      postgres: { condition: service_healthy }
    healthcheck:
      test: [CMD, node, bin/health.mjs]
      interval: 5s
      timeout: 4s
      retries: 6
      start_period: 60s
    deploy:
      resources:
        limits: { cpus: "${CPU_LIMIT:-2}", memory: 1G }

networks:
  edge: {}
  data: { internal: true }

volumes:
  caddy: {}
  postgres: {}
  uploads: {}
