# See docs/operations.md. The two secrets have no defaults: give them in docker/.env.
name: hullbook

x-hullbook: &hullbook
  build:
    context: ..
    dockerfile: docker/Dockerfile
  environment:
    DATABASE_URL: postgresql://hullbook@postgres/hullbook
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in docker/.env}
    REDIS_URL: redis://redis:6379/0
    HULLBOOK_SECRET_KEY: ${HULLBOOK_SECRET_KEY:?Set HULLBOOK_SECRET_KEY in docker/.env}
    HULLBOOK_LOG_LEVEL: ${HULLBOOK_LOG_LEVEL:-info}
  env_file: .env
  volumes:
    - files:/data
  read_only: true
  tmpfs: /tmp
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  init: true
  restart: unless-stopped
  depends_on:
    postgres: {condition: service_healthy}
    redis: {condition: service_healthy}

services:
  web:
    <<: *hullbook
    command: [serve, --web-only, --host, 0.0.0.0, --port, "8000"]
    deploy: {replicas: 2}
    ports: ["127.0.0.1:8000-8001:8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz/web')"]
      interval: 15s
      start_period: 2m

  worker:
    <<: *hullbook
    command: [worker]
    deploy: {replicas: 2}
    stop_grace_period: 2m

  beat:
    <<: *hullbook
    command: [scheduler]

  postgres:
    image: postgres:15
    environment:
      POSTGRES_USER: hullbook
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in docker/.env}
    volumes:
      - database:/var/lib/postgresql/data
    shm_size: 256mb
    restart: unless-stopped
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, hullbook]
      interval: 5s
      start_period: 1m

  # It holds nothing that must survive a restart, and only the other services can reach it.
  redis:
    image: redis:7
    command: [redis-server, --save, "", --appendonly, "no"]
    user: redis
    restart: unless-stopped
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  files:
  database:
