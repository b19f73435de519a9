-- What the running transaction has done, as JSON rows. ChangeLog's triggers fill it, and it is empty at every commit.
create table row_changes (
    table_name text not null,
    old_row    text,
    new_row    text
) strict;

create table history (
    entity_type text not null,
    entity_id   text not null,
    -- The record in whose panel it is shown, such as a note's work item.
    owner_id    text,
    title       text,
    action      text not null,
    changes     text not null,
    user_id     text references users,
    created_at  text not null
) strict;

create index history_by_entity on history (entity_id);
create index history_by_owner on history (owner_id) where owner_id is not null;

create table trash (
    id          text primary key,
    entity_type text not null,
    entity_id   text not null,
    title       text,
    belongs_to  text,
    amount      integer,
    -- All that the deletion did to rows, the record's own first. A migration that reshapes a table must reshape these too.
    row_changes text not null,
    -- The files to remove when this is emptied, named as in discarded_files.
    files       text not null,
    deleted_by  text references users,
    deleted_at  text not null
) strict;
