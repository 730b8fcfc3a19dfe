# Two replicas on PostgreSQL, behind nginx at http://127.0.0.1:4000. See docs/operations.md.
name: rootline

x-replica: &replica
  build:
    context: ..
    dockerfile: docker/Dockerfile
  # The file seeds an empty store, and is not read after that.
  command: [serve, fixtures/demo.json]
  environment:
    ROOTLINE_STORE: postgres://rootline@postgres/rootline
    ROOTLINE_ADMIN_TOKEN: ${ROOTLINE_ADMIN_TOKEN:?set it to a long random text}
    PGPASSWORD: ${POSTGRES_PASSWORD:?set it to a long random text}
  depends_on:
    postgres:
      condition: service_healthy
  read_only: true
  restart: unless-stopped
  # A stop waits up to 25 seconds for requests under way.
  stop_grace_period: 30s

services:
  replica-1: *replica
  replica-2: *replica

  balancer:
    image: nginx:stable-alpine
    ports: ['127.0.0.1:4000:4000']
    volumes: ['./nginx.conf:/etc/nginx/conf.d/default.conf:ro']
    depends_on:
      replica-1:
        condition: service_healthy
      replica-2:
        condition: service_healthy
    restart: unless-stopped

  postgres:
    image: postgres:18
    environment:
      POSTGRES_USER: rootline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it to a long random text}
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      # Over TCP: while the image sets up the database, it already answers on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=rootline]
      interval: 2s
      retries: 30
    restart: unless-stopped

volumes:
  postgres:
