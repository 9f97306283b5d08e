# Put POSTGRES_PASSWORD, and any other setting, in a file named .env beside this one. See docs/scaling.md.
x-runthrough: &runthrough
  build: { context: ., dockerfile: docker/Dockerfile }
  restart: unless-stopped
  init: true
  stop_grace_period: 20s
  env_file: .env
  environment:
    HOST: 0.0.0.0
    PORT: "3000"
    DATA_DIR: /data
    BACKUP_DIR: /backups
    DATABASE_URL: postgresql://runthrough@postgres:5432/runthrough
    # Apart from the address, so that it may hold any character.
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    REDIS_URL: redis://redis:6379
    TRUSTED_PROXIES: ${TRUSTED_PROXIES:-172.30.77.254}
  volumes:
    - data:/data
    - backups:/backups
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

x-health: &health
  interval: 30s
  timeout: 15s
  start_period: 60s

services:
  api:
    <<: *runthrough
    command: [api]
    ports: ["${HTTP_PORT:-3000}:3000"]
    networks: [web, private]
    healthcheck:
      <<: *health
      test: [CMD, runthrough, health, api]

  worker:
    <<: *runthrough
    command: [worker]
    networks: [private]
    healthcheck:
      <<: *health
      test: [CMD, runthrough, health, worker]

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: runthrough
      POSTGRES_DB: runthrough
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes: [postgres:/var/lib/postgresql]
    networks: [private]
    healthcheck:
      # Over TCP, since the image first runs a server on its socket alone, to set the database up.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, runthrough]
      interval: 5s
      start_period: 60s

  redis:
    image: redis:8
    restart: unless-stopped
    command: [redis-server, --appendonly, "yes", --maxmemory-policy, noeviction]
    volumes: [redis:/data]
    networks: [private]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

  caddy:
    profiles: [https]
    image: caddy:2
    restart: unless-stopped
    environment:
      PUBLIC_URL: ${PUBLIC_URL:-}
    ports: ["80:80", "443:443", "443:443/udp"]
    volumes:
      - ./docker/Caddyfile:/etc/caddy/Caddyfile:ro
      - caddy:/data
    networks:
      # The api believes what this one address says about its clients.
      web: { ipv4_address: 172.30.77.254 }
    depends_on: [api]
    healthcheck:
      <<: *health
      test: [CMD, wget, --quiet, --output-document=/dev/null, "http://127.0.0.1:2019/config/"]

networks:
  web:
    ipam:
      config: [{ subnet: 172.30.77.0/24 }]
  private:
    internal: true

volumes:
  data:
  backups:
  postgres:
  redis:
  caddy:
