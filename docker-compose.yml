# Servers for the tests and examples. After `docker compose up --wait`:
#   export DATABASE_URL=postgresql://postgres:postgres@127.0.0.1:54320/postgres
#   export MARIADB_URL=mysql://root:mariadb@127.0.0.1:33060
services:
  postgres:
    image: postgres:15
    environment:
      POSTGRES_PASSWORD: postgres
    ports:
      - '127.0.0.1:54320:5432'
    healthcheck:
      # Over TCP, because the image's set-up server answers on the socket before it restarts.
      test: ['CMD', 'pg_isready', '--host', '127.0.0.1', '--username', 'postgres']
      interval: 2s
      timeout: 5s
      retries: 30

  mariadb:
    image: mariadb:10.11
    environment:
      MARIADB_ROOT_PASSWORD: mariadb
      # As on many hosted servers: the library must not need zone tables.
      MARIADB_INITDB_SKIP_TZINFO: '1'
    ports:
      - '127.0.0.1:33060:3306'
    healthcheck:
      test: ['CMD', 'healthcheck.sh', '--connect', '--innodb_initialized']
      interval: 2s
      timeout: 5s
      retries: 30
