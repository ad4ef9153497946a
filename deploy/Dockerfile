# A node. From the repository's root: docker build -f deploy/Dockerfile -t rookery .
FROM node:24.21.0-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack
RUN sh deploy/install.sh rookery-*.tgz /app

FROM node:24.21.0-bookworm-slim
ENV NODE_ENV=production DATA_DIR=/data PORT=3000 TMPDIR=/var/tmp
# Videos pass through the temporary folder, so it must be on a disk, and writable when the rest is not.
VOLUME /var/tmp
RUN install -d -o node -g node /data
COPY --from=build /app /app
WORKDIR /app
USER node
EXPOSE 3000
HEALTHCHECK --interval=5s --timeout=4s --retries=6 --start-period=120s CMD ["node", "bin/health.mjs"]
ENTRYPOINT ["node", "bin/rookery.mjs"]
CMD ["serve"]
