create table diary_entries (
    id                 text primary key,
    entry_type         text    not null,
    entry_date         text    not null,
    title              text,
    body               text    not null,
    -- Title and body as Text.fold gives them, so that a search need not fold every entry.
    search_text        text    not null,
    metadata           text,
    is_signed          integer not null check (is_signed in (0, 1)),
    -- No foreign key: an automatic entry outlives the record that it tells of.
    source_entity_type text,
    source_entity_id   text,
    created_by         text references users,
    created_at         text    not null,
    updated_at         text    not null
) strict;

create index diary_entries_by_date on diary_entries (entry_date, created_at);
create index diary_entries_by_source on diary_entries (source_entity_id, entry_type);

-- The categories that are over their plan now, so that the diary tells only when one goes over.
create table overspent_categories (
    id text primary key references budget_categories on delete cascade
) strict;

-- Defects

create table defects (
    id             text primary key,
    number         integer not null unique,
    title          text    not null,
    description    text,
    area_id        text references areas on delete set null,
    vendor_id      text references vendors,
    work_item_id   text references work_items on delete set null,
    severity       text    not null,
    status         text    not null,
    deadline       text,
    found_on       text    not null,
    notified_on    text,
    closed_on      text,
    diary_entry_id text unique references diary_entries on delete set null,
    created_by     text references users,
    created_at     text    not null,
    updated_at     text    not null,
    check ((status = 'ACCEPTED') = (closed_on is not null))
) strict;

create index defects_by_work_item on defects (work_item_id);

-- Letters quote a defect's number, so that of a deleted one is not given again.
create table defect_numbers (latest integer not null) strict;

insert into defect_numbers values (0);

-- Photos

-- Files and folders to remove once the change is committed, named as FileStore.at takes them.
create table discarded_files (
    path text not null
) strict;

create table photos (
    id                text primary key,
    entity_type       text    not null,
    entity_id         text    not null,
    original_filename text    not null,
    mime_type         text    not null,
    file_size         integer not null,
    width             integer,
    height            integer,
    taken_at          text,
    caption           text,
    sort_order        integer not null,
    area_id           text references areas on delete set null,
    markup            text,
    version           text check (version is not null or markup is null),
    created_by        text references users,
    created_at        text    not null,
    updated_at        text    not null
) strict;

create index photos_by_entity on photos (entity_id, entity_type);
create index photos_by_area on photos (area_id);

create trigger photo_deleted after delete on photos
begin insert into discarded_files values ('photos/' || old.id); end;

create trigger markup_replaced after update of version on photos when old.markup is not null
begin insert into discarded_files values ('photos/' || old.id || '/' || old.version); end;

-- Documents

create table attachments (
    id          text primary key,
    entity_type text    not null,
    entity_id   text    not null,
    name        text    not null,
    mime_type   text    not null,
    file_size   integer not null,
    created_by  text references users,
    created_at  text    not null,
    updated_at  text    not null
) strict;

create index attachments_by_entity on attachments (entity_id, entity_type);

create trigger attachment_deleted after delete on attachments
begin insert into discarded_files values ('attachments/' || old.id); end;

create table document_links (
    id                    text primary key,
    entity_type           text    not null,
    entity_id             text    not null,
    paperless_document_id integer not null,
    created_by            text references users,
    created_at            text    not null,
    unique (entity_id, entity_type, paperless_document_id)
) strict;

-- What is attached by type and id can have no foreign key. These triggers cascade in its place.

create view deleted_records (entity_type, entity_id) as select null, null where false;

create trigger remove_attached instead of insert on deleted_records
begin
    delete from photos where entity_id = new.entity_id and entity_type = new.entity_type;
    delete from attachments where entity_id = new.entity_id and entity_type = new.entity_type;
    delete from document_links where entity_id = new.entity_id and entity_type = new.entity_type;
end;

create trigger area_deleted after delete on areas
begin insert into deleted_records values ('AREA', cast(old.id as text)); end;

create trigger budget_category_deleted after delete on budget_categories
begin insert into deleted_records values ('BUDGET_CATEGORY', cast(old.id as text)); end;

create trigger budget_source_deleted after delete on budget_sources
begin insert into deleted_records values ('BUDGET_SOURCE', cast(old.id as text)); end;

create trigger defect_deleted after delete on defects
begin insert into deleted_records values ('DEFECT', cast(old.id as text)); end;

create trigger diary_entry_deleted after delete on diary_entries
begin insert into deleted_records values ('DIARY_ENTRY', cast(old.id as text)); end;

create trigger household_item_deleted after delete on household_items
begin insert into deleted_records values ('HOUSEHOLD_ITEM', cast(old.id as text)); end;

create trigger invoice_deleted after delete on invoices
begin insert into deleted_records values ('INVOICE', cast(old.id as text)); end;

create trigger milestone_deleted after delete on milestones
begin insert into deleted_records values ('MILESTONE', cast(old.id as text)); end;

create trigger subsidy_program_deleted after delete on subsidy_programs
begin insert into deleted_records values ('SUBSIDY_PROGRAM', cast(old.id as text)); end;

create trigger vendor_deleted after delete on vendors
begin insert into deleted_records values ('VENDOR', cast(old.id as text)); end;

create trigger work_item_deleted after delete on work_items
begin insert into deleted_records values ('WORK_ITEM', cast(old.id as text)); end;

-- Exports

create table pdf_exports (
    id         text primary key,
    kind       text    not null,
    file_name  text    not null,
    file_size  integer not null,
    sha256     text    not null,
    page_count integer not null,
    item_count integer not null,
    source_id  text references budget_sources on delete set null,
    vendor_id  text references vendors on delete set null,
    created_by text references users,
    created_at text    not null
) strict;

create trigger pdf_export_deleted after delete on pdf_exports
begin insert into discarded_files values ('exports/' || old.id || '.pdf'); end;
