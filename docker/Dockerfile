# From the repository's root: docker build -f docker/Dockerfile -t rootline .
ARG NODE=20

# The full image has a compiler, for platforms where SQLite's driver has no binary.
FROM node:${NODE}-bookworm AS build
WORKDIR /app
COPY package.json package-lock.json ./
# The "prepare" script would build, and the sources come later so that this layer is kept.
RUN npm ci --ignore-scripts && npm rebuild better-sqlite3
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:${NODE}-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/schema schema
COPY --from=build /app/fixtures fixtures
# A volume mounted here can hold a SQLite store.
RUN install -d -o node -g node /data
USER node
ENV NODE_ENV=production ROOTLINE_HOST=0.0.0.0
EXPOSE 4000
HEALTHCHECK --interval=5s --start-period=2m \
  CMD ["node", "-e", "fetch('http://127.0.0.1:4000/readyz').then((r) => process.exit(r.ok ? 0 : 1))"]
# No shell or npm in between, so that SIGTERM reaches the server.
ENTRYPOINT ["node", "/app/dist/cli/main.js"]
CMD ["serve"]
