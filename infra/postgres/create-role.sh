#!/bin/sh
# The Postgres image runs this once, on an empty volume. Rookery's role owns its database and may
# create the role that row security applies to. It is no superuser.
set -e
ROLE_PASSWORD="${DB_PASSWORD:-$(cat "$DB_PASSWORD_FILE")}" psql -v ON_ERROR_STOP=1 -U postgres <<'SQL'
\getenv password ROLE_PASSWORD
CREATE ROLE rookery LOGIN CREATEROLE PASSWORD :'password';
CREATE DATABASE rookery OWNER rookery;
SQL
