# Caddy with Rookery's configuration and a DNS provider's module, for the wildcard certificate.
# From the repository's root: docker build -f deploy/caddy.Dockerfile -t rookery-caddy .
FROM caddy:2.11.4-builder-alpine AS build
ARG DNS_MODULE=github.com/caddy-dns/cloudflare@v0.2.4
RUN xcaddy build --with "$DNS_MODULE"

FROM caddy:2.11.4-alpine
COPY --from=build /usr/bin/caddy /usr/bin/caddy
COPY Caddyfile /etc/caddy/Caddyfile
COPY infra/caddy /etc/caddy/infra/caddy
