create table work_items (
    id                text primary key,
    title             text not null,
    description       text,
    status            text not null check (status in ('NOT_STARTED', 'IN_PROGRESS', 'COMPLETED')),
    -- The stored schedule. Null only inside the transaction that is about to work it out.
    start_date        text,
    end_date          text,
    actual_start_date text,
    actual_end_date   text check (actual_end_date >= actual_start_date),
    duration_days     integer check (duration_days >= 0),
    start_after       text,
    start_before      text check (start_before >= start_after),
    created_by        text references users,
    created_at        text not null,
    updated_at        text not null
) strict;
create index work_items_by_creation on work_items (created_at);

create table dependencies (
    predecessor_id  text    not null references work_items on delete cascade,
    successor_id    text    not null references work_items on delete cascade check (successor_id <> predecessor_id),
    dependency_type text    not null
        check (dependency_type in ('FINISH_TO_START', 'START_TO_START', 'FINISH_TO_FINISH', 'START_TO_FINISH')),
    lead_lag_days   integer not null,
    primary key (successor_id, predecessor_id)
) strict;
create index dependencies_by_predecessor on dependencies (predecessor_id);
