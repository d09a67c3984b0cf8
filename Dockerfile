# The full image has the compiler that better-sqlite3 needs when no prebuilt copy can be downloaded.
FROM node:24-bookworm AS build
WORKDIR /source
COPY . .
RUN npm pack
WORKDIR /opt/tenure
RUN npm init --yes && npm install --no-audit --no-fund ../../source/tenure-*.tgz

FROM node:24-bookworm-slim
COPY --from=build /opt/tenure /opt/tenure
ENV PATH=/opt/tenure/node_modules/.bin:$PATH NODE_ENV=production HOST=0.0.0.0 PORT=3000 TENURE_DATA_DIR=/data
WORKDIR /data
RUN chown 1000:1000 . && chmod 700 .
VOLUME /data
# This is the image's `node` user. Kubernetes can tell that a user is not root only from its number.
USER 1000:1000
EXPOSE 3000

# The probe is served under the public URL's path, like every other route.
HEALTHCHECK --interval=10s --timeout=5s --start-period=30s CMD ["node", "--input-type=module", "--eval", "const { PORT, TENURE_PUBLIC_URL } = process.env; const base = new URL(TENURE_PUBLIC_URL || 'http://localhost').pathname.replace(/[/]+$/, ''); process.exit((await fetch('http://127.0.0.1:' + PORT + base + '/healthz')).ok ? 0 : 1);"]

ENTRYPOINT ["tenure"]
CMD ["serve"]
