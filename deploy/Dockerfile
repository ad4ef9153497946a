# A node. From the repository's root: docker build -f deploy/Dockerfile -t rookery .
FROM node:24.21.0-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack
RUN sh deploy/install.sh rookery-*.tgz /app

FROM node:24.21.0-bookworm-slim
ENV NODE_ENV=production DATA_DIR=/data PORT=3000
RUN install -d -o node -g node /data
COPY --from=build /app /app
WORKDIR /app
USER node
EXPOSE 3000
HEALTHCHECK --interval=5s --timeout=4s --retries=6 --start-period=120s CMD ["node", "bin/health.mjs"]
ENTRYPOINT ["node", "bin/rookery.mjs"]
CMD ["serve"]
