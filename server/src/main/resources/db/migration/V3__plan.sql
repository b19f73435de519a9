create table work_items (
    id                 text primary key,
    title              text not null,
    description        text,
    status             text not null check (status in ('NOT_STARTED', 'IN_PROGRESS', 'COMPLETED')),
    -- The stored schedule. Null only inside the transaction that is about to work it out.
    start_date         text,
    end_date           text,
    actual_start_date  text,
    actual_end_date    text check (actual_end_date >= actual_start_date),
    duration_days      integer check (duration_days >= 0),
    optimistic_days    integer,
    pessimistic_days   integer,
    start_after        text,
    start_before       text check (start_before >= start_after),
    elapsed            integer not null default false,
    phase              text,
    area_id            text references areas,
    assigned_user_id   text references users,
    assigned_vendor_id text references vendors on delete set null,
    created_by         text references users,
    created_at         text not null,
    updated_at         text not null
) strict;
create index work_items_by_creation on work_items (created_at);

-- The day on which work should have started or ended. Its own dates roll forward, and so no longer tell.
create table missed_dates (
    work_item_id text primary key references work_items on delete cascade,
    day          text not null
) strict;

create table dependencies (
    predecessor_id  text    not null references work_items on delete cascade,
    successor_id    text    not null references work_items on delete cascade check (successor_id <> predecessor_id),
    dependency_type text    not null
        check (dependency_type in ('FINISH_TO_START', 'START_TO_START', 'FINISH_TO_FINISH', 'START_TO_FINISH')),
    lead_lag_days   integer not null,
    lag_elapsed     integer not null default false,
    primary key (successor_id, predecessor_id)
) strict;
create index dependencies_by_predecessor on dependencies (predecessor_id);

create table notes (
    id           text primary key,
    work_item_id text not null references work_items on delete cascade,
    content      text not null,
    created_by   text references users,
    created_at   text not null,
    updated_at   text not null
) strict;
create index notes_by_work_item on notes (work_item_id);

create table subtasks (
    id           text primary key,
    work_item_id text    not null references work_items on delete cascade,
    title        text    not null,
    completed    integer not null,
    sort_order   integer not null,
    created_at   text    not null,
    updated_at   text    not null
) strict;
create index subtasks_by_work_item on subtasks (work_item_id);

create table milestones (
    id           integer primary key autoincrement,
    title        text not null,
    description  text,
    color        text,
    target_date  text not null,
    -- A date or a timestamp, as it was sent, and the day that it meant in the project's zone.
    completed_at text,
    completed_on text check ((completed_on is null) = (completed_at is null)),
    created_by   text references users,
    created_at   text not null,
    updated_at   text not null
) strict;

create table milestone_links (
    milestone_id integer not null references milestones on delete cascade,
    work_item_id text    not null references work_items on delete cascade,
    kind         text    not null check (kind in ('CONTRIBUTES', 'WAITS')),
    primary key (milestone_id, work_item_id)
) strict;
create index milestone_links_by_work_item on milestone_links (work_item_id);

create table household_categories (
    id              text primary key,
    name            text    not null,
    color           text,
    translation_key text,
    sort_order      integer not null,
    created_at      text    not null default (strftime('%Y-%m-%dT%H:%M:%fZ')),
    updated_at      text    not null default (strftime('%Y-%m-%dT%H:%M:%fZ'))
) strict;
insert into household_categories (sort_order, id, name, color, translation_key) values
    (0, 'hic-furniture', 'Furniture', '#8B5CF6', 'householdItemCategories.furniture'),
    (1, 'hic-appliances', 'Appliances', '#3B82F6', 'householdItemCategories.appliances'),
    (2, 'hic-fixtures', 'Fixtures', '#06B6D4', 'householdItemCategories.fixtures'),
    (3, 'hic-decor', 'Decor', '#EC4899', 'householdItemCategories.decor'),
    (4, 'hic-electronics', 'Electronics', '#F59E0B', 'householdItemCategories.electronics'),
    (7, 'hic-other', 'Other', '#6B7280', 'householdItemCategories.other'),
    (8, 'hic-equipment', 'Equipment', '#06B6D4', 'householdItemCategories.equipment');

create table household_items (
    id                     text primary key,
    name                   text    not null,
    description            text,
    category_id            text    not null references household_categories,
    status                 text    not null check (status in ('PLANNED', 'PURCHASED', 'SCHEDULED', 'ARRIVED')),
    vendor_id              text references vendors on delete set null,
    area_id                text references areas,
    url                    text,
    quantity               integer not null check (quantity >= 1),
    order_date             text,
    earliest_delivery_date text,
    latest_delivery_date   text check (latest_delivery_date >= earliest_delivery_date),
    actual_delivery_date   text,
    created_by             text references users,
    created_at             text    not null,
    updated_at             text    not null
) strict;

create table household_dependencies (
    household_item_id text not null references household_items on delete cascade,
    work_item_id      text references work_items on delete cascade,
    milestone_id      integer references milestones on delete cascade,
    check ((work_item_id is null) <> (milestone_id is null)),
    unique (work_item_id, household_item_id),
    unique (milestone_id, household_item_id)
) strict;
create index household_dependencies_by_item on household_dependencies (household_item_id);

create table baselines (
    id         text primary key,
    name       text not null,
    created_by text references users,
    created_at text not null,
    updated_at text not null
) strict;

create table baseline_items (
    baseline_id  text not null references baselines on delete cascade,
    -- No foreign key: a baseline remembers work that was dropped later.
    work_item_id text not null,
    title        text not null,
    start_date   text not null,
    end_date     text not null,
    primary key (baseline_id, work_item_id)
) strict;

insert into table_versions (name) values ('dependencies'), ('work_items'), ('household_items');
