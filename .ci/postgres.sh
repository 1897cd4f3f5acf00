# A throwaway PostgreSQL cluster on loopback, for .ci/run.

postgres_bin() { ls -d /usr/lib/postgresql/*/bin/initdb 2>/dev/null | sort -V | tail -n 1 | xargs -r dirname; }

# PostgreSQL refuses to run as root.
as_postgres() { if [ "$(id -u)" = 0 ]; then (cd / && runuser -u postgres -- "$@"); else "$@"; fi; }

# start_postgres FOLDER: installs Debian's package if it is missing, and sets TEST_DATABASE_URL.
start_postgres() {
  [ -n "$(postgres_bin)" ] || install_packages postgresql || return 1
  local port
  port=$(node .ci/free_port.cjs)
  mkdir "$1/postgres"
  if [ "$(id -u)" = 0 ]; then chmod 711 "$1" && chown postgres "$1/postgres"; fi
  as_postgres "$(postgres_bin)/initdb" -D "$1/postgres" -U postgres -A trust -E UTF8 --no-locale >/dev/null &&
    as_postgres "$(postgres_bin)/pg_ctl" -D "$1/postgres" -l "$1/postgres/log" -w -s start \
      -o "-h 127.0.0.1 -p $port -k $1/postgres" || return 1
  cluster="$1/postgres"
  export TEST_DATABASE_URL="postgres://postgres@127.0.0.1:$port/postgres"
}

stop_postgres() {
  [ -z "${cluster:-}" ] || as_postgres "$(postgres_bin)/pg_ctl" -D "$cluster" -m immediate -s stop
}
