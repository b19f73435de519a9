-- The tables from which something is kept in memory. See TableVersions.
create table table_versions (
    name          text primary key,
    version       integer not null default (random()),
    previous      integer,
    -- The row whose update led from the previous version to this one.
    updated_rowid integer
) strict, without rowid;

create table users (
    id             text primary key,
    email          text not null,
    -- The address as Text.fold gives it: SQLite's own NOCASE knows only ASCII.
    email_key      text not null unique,
    display_name   text not null,
    role           text not null,
    -- A contractor's firm. No foreign key, so that a vendor who comes back from the trash is theirs again.
    vendor_id      text,
    auth_provider  text not null,
    password_hash  text,
    oidc_issuer    text,
    oidc_subject   text,
    deactivated_at text,
    created_at     text not null,
    updated_at     text not null,
    unique (oidc_subject, oidc_issuer)
) strict;

create table login_sessions (
    token_hash   text primary key,
    id           text not null unique,
    user_id      text not null references users on delete cascade,
    user_agent   text,
    -- Only a remembered login is renewed.
    remembered   integer not null,
    expires_at   text not null,
    last_seen_at text not null,
    created_at   text not null
) strict;
create index login_sessions_by_user on login_sessions (user_id);

create table api_tokens (
    id           text primary key,
    token_hash   text not null unique,
    user_id      text not null references users on delete cascade,
    name         text not null,
    read_only    integer not null,
    expires_on   text,
    last_used_at text,
    created_at   text not null
) strict;

-- The password of a user's calendar and contacts apps.
create table dav_tokens (
    user_id      text primary key references users on delete cascade,
    token_hash   text not null unique,
    -- The token as Vault seals it, for the Apple profile. Without it the token works all the same.
    token_sealed text,
    created_at   text not null
) strict;

create table second_factors (
    user_id       text primary key references users on delete cascade,
    sealed_secret text not null,
    confirmed     integer not null
) strict;

-- The half minutes whose code has been used.
create table spent_steps (
    user_id text not null references second_factors on delete cascade,
    step    integer not null,
    primary key (user_id, step)
) strict;

create table recovery_codes (
    user_id   text not null references second_factors on delete cascade,
    code_hash text not null,
    primary key (user_id, code_hash)
) strict;

create table invitations (
    id         text primary key,
    token_hash text not null unique,
    email      text not null,
    email_key  text not null unique,
    role       text not null,
    vendor_id  text,
    expires_at text not null,
    created_at text not null
) strict;

create table password_resets (
    token_hash text primary key,
    user_id    text not null references users on delete cascade,
    -- Where it may have been mailed to. The link is void once the account has another address.
    email_key  text not null,
    expires_at text not null
) strict;

create table audit_log (
    id         integer primary key,
    at         text not null,
    action     text not null,
    actor_id   text,
    subject_id text,
    detail     text,
    address    text
) strict;
create trigger audit_log_is_not_changed before update on audit_log
begin
    select raise(abort, 'The audit log is append-only');
end;
create trigger audit_log_is_not_shortened before delete on audit_log
begin
    select raise(abort, 'The audit log is append-only');
end;

create table snoozes (
    user_id text not null references users on delete cascade,
    key     text not null,
    until   text not null,
    primary key (user_id, key)
) strict;

create table digests (
    user_id   text primary key references users on delete cascade,
    frequency text not null,
    -- What the browser showed at the choice, for a user who has chosen no language.
    language  text not null,
    -- The last day that is dealt with, whether or not there was anything to send.
    done_on   text not null,
    retry_at  text
) strict;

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
