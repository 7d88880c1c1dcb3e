# The distributed stack. Put the three required values in .env: see docs/administration.md.
name: coset

x-coset: &coset
  build: .
  restart: unless-stopped
  init: true
  environment:
    DATABASE_URL: postgres://coset:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}@postgres:5432/coset
    REDIS_URL: redis://redis:6379/0
    COSET_SECRET_KEY: ${COSET_SECRET_KEY:?Set COSET_SECRET_KEY in .env}
    COSET_SITE_URL: ${COSET_SITE_URL:?Set COSET_SITE_URL in .env}
    COSET_PROXY_COUNT: ${COSET_PROXY_COUNT:-}
    COSET_EMAIL_URL: ${COSET_EMAIL_URL:-}
    COSET_EMAIL_FROM: ${COSET_EMAIL_FROM:-}
    COSET_OUTBOUND_ALLOWED_HOSTS: ${COSET_OUTBOUND_ALLOWED_HOSTS:-}
    COSET_OUTBOUND_PROXY: ${COSET_OUTBOUND_PROXY:-}
    COSET_OIDC_ISSUER: ${COSET_OIDC_ISSUER:-}
    COSET_OIDC_CLIENT_ID: ${COSET_OIDC_CLIENT_ID:-}
    COSET_OIDC_CLIENT_SECRET: ${COSET_OIDC_CLIENT_SECRET:-}
    COSET_OIDC_TRUSTED_DOMAINS: ${COSET_OIDC_TRUSTED_DOMAINS:-}
    COSET_PASSWORDS: ${COSET_PASSWORDS:-}
    COSET_METRICS_TOKEN: ${COSET_METRICS_TOKEN:-}
    COSET_LOG_LEVEL: ${COSET_LOG_LEVEL:-info}
    WEB_CONCURRENCY: ${WEB_CONCURRENCY:-2}
  depends_on:
    migrate:
      condition: service_completed_successfully
    redis:
      condition: service_healthy

x-heartbeat: &heartbeat
  interval: 60s
  timeout: 20s
  start_period: 90s

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: coset
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    # By default a failed statement is logged with its values, which may be a student's answers.
    # At the default page cost, a plan made while a table is small reads all of it as a rush fills it.
    command: postgres -c log_min_error_statement=panic -c log_error_verbosity=terse -c random_page_cost=1.1
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, coset]
      interval: 5s
      retries: 12

  redis:
    image: redis:7
    restart: unless-stopped
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      retries: 12

  migrate:
    <<: *coset
    command: coset migrate --no-input
    restart: "no"
    depends_on:
      postgres:
        condition: service_healthy

  web:
    <<: *coset
    command: gunicorn --config python:grader.gunicorn --bind 0.0.0.0:8000
    ports:
      - 127.0.0.1:${COSET_PORT:-8000}:8000
    healthcheck:
      test: [CMD, python, -c, "from urllib.request import urlopen; urlopen('http://127.0.0.1:8000/readyz')"]
      interval: 15s
      timeout: 10s
      start_period: 30s

  worker:
    <<: *coset
    command: celery --app grader worker --queues marking --concurrency 2 --without-mingle --without-gossip --without-heartbeat
    healthcheck:
      <<: *heartbeat
      test: [CMD, coset, heartbeat, marking]

  background:
    <<: *coset
    command: celery --app grader worker --queues background --concurrency 2 --without-mingle --without-gossip --without-heartbeat
    healthcheck:
      <<: *heartbeat
      test: [CMD, coset, heartbeat, background]

  scheduler:
    <<: *coset
    command: celery --app grader beat
    container_name: coset-scheduler # A fixed name makes Compose refuse a second one.
    healthcheck:
      <<: *heartbeat
      test: [CMD, coset, heartbeat, marking]

volumes:
  postgres:
  redis:
