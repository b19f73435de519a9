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

-- "CRNS" in the file's header, by which a start knows this database without opening it. See Handover.
pragma application_id = 0x43524E53;

-- The report of moving in from the TypeScript Cornerstone. It has one row, or none in a house that began here.
create table moving_in (
    moved_at        text not null,
    original_folder text not null,
    original_photos text not null
) strict;

create table moving_in_arrivals (
    cargo text    not null,
    count integer not null
) strict;

create table moving_in_findings (
    remark      text not null,
    record_type text,
    record_id   text,
    name        text not null,
    was         text,
    became      text,
    amount      integer
) strict;
