-- The tables from which something is kept in memory. See TableVersions.
create table table_versions (
    name    text primary key,
    version integer not null default (random())
) strict, without rowid;

create table users (
    id             text primary key,
    email          text not null,
    -- The address as Text.fold gives it: SQLite's own NOCASE knows only ASCII.
    email_key      text not null unique,
    display_name   text not null,
    role           text not null,
    auth_provider  text not null,
    password_hash  text,
    deactivated_at text,
    created_at     text not null,
    updated_at     text not null
) strict;

create table login_sessions (
    token_hash text primary key,
    user_id    text not null references users on delete cascade,
    expires_at text not null,
    created_at text not null
) strict;
create index login_sessions_by_user on login_sessions (user_id);

create table preferences (
    user_id    text not null references users on delete cascade,
    key        text not null,
    value      text not null,
    updated_at text not null,
    primary key (user_id, key)
) strict;

insert into table_versions (name) values ('users');

-- The POSTs that came with an Idempotency-Key and changed something. Until the answer is stored, its status is null.
create table answered_requests (
    user_id    text not null references users on delete cascade,
    route      text not null,
    key        text not null,
    status     integer,
    body       text,
    created_at text not null,
    primary key (user_id, route, key)
) strict;
