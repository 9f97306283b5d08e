FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm ci --include=dev --no-audit --no-fund \
  && mkdir /package \
  && npm pack --pack-destination /package \
  && npm install --global --prefix /opt/runthrough --no-audit --no-fund /package/runthrough-*.tgz

FROM node:24-bookworm-slim
RUN apt-get update \
  && apt-get install --yes --no-install-recommends ffmpeg \
  && rm -rf /var/lib/apt/lists/* \
  && install --directory --owner=node --group=node /data /backups
COPY --from=build /opt/runthrough /opt/runthrough
ENV PATH=/opt/runthrough/bin:$PATH NODE_ENV=production DATA_DIR=/data BACKUP_DIR=/backups
USER node
VOLUME ["/data", "/backups"]
EXPOSE 3000
HEALTHCHECK --timeout=15s --start-period=60s CMD ["runthrough", "health", "api"]
ENTRYPOINT ["runthrough"]
CMD ["serve"]
