# From the repository's root: docker build -f docker/Dockerfile -t rootline .
ARG NODE=24

FROM node:${NODE}-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
# The "prepare" script would build, and the sources come later so that this layer is kept.
RUN npm ci --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:${NODE}-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/schema schema
COPY --from=build /app/fixtures fixtures
COPY docker/health-check.js ./
# A volume mounted here can hold a SQLite store.
RUN install -d -o node -g node /data
USER node
ENV NODE_ENV=production ROOTLINE_HOST=0.0.0.0
EXPOSE 4000
HEALTHCHECK --interval=5s --start-period=2m CMD ["node", "/app/health-check.js"]
# No shell or npm in between, so that SIGTERM reaches the server.
ENTRYPOINT ["node", "/app/dist/cli/main.js"]
CMD ["serve"]
