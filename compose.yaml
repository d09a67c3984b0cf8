# Tenure with Postgres. docs/operations/containers.md explains how to start it.
name: tenure

services:
  tenure:
    build: .
    init: true
    restart: unless-stopped
    # Put any other setting, such as TENURE_PUBLIC_URL, in this file.
    env_file:
      - path: .env
        required: false
    environment:
      HOST: 0.0.0.0
      PORT: 3000
      DATABASE_URL: postgres://tenure:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres/tenure
      TENURE_SECRET: ${TENURE_SECRET:?Set TENURE_SECRET in .env}
    ports:
      # Only this machine can reach the port. Put a proxy that serves https in front of it.
      - 127.0.0.1:3000:3000
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: tenure
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # The check uses TCP, because the temporary server that sets up a new database listens only on a Unix socket.
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=tenure"]
      interval: 2s
      retries: 30

volumes:
  postgres:
