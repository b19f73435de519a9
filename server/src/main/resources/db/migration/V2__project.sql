create table settings (
    id             integer primary key check (id = 1),
    project_name   text not null,
    owner_name     text,
    address        text,
    -- Null follows the server's own zone.
    time_zone      text,
    vat_rate       text not null,
    -- The numbers of the weekdays, as in '12345'. Null means no working calendar.
    working_days   text,
    holiday_region text
) strict;
insert into settings (id, project_name, vat_rate) values (1, 'Cornerstone', '19');

create table closures (
    first_day text not null,
    last_day  text not null check (last_day >= first_day),
    name      text
) strict;

create table areas (
    id          text primary key,
    -- No cascade: SQLite follows one only a thousand levels down, so a subtree is deleted in one statement.
    parent_id   text references areas,
    name        text    not null,
    description text,
    color       text,
    sort_order  integer not null,
    created_at  text    not null,
    updated_at  text    not null
) strict;
create index areas_by_parent on areas (parent_id);

create table trades (
    id              text primary key,
    name            text    not null,
    description     text,
    color           text,
    translation_key text,
    sort_order      integer not null,
    created_at      text    not null default (strftime('%Y-%m-%dT%H:%M:%fZ')),
    updated_at      text    not null default (strftime('%Y-%m-%dT%H:%M:%fZ'))
) strict;
insert into trades (sort_order, id, name, color, translation_key, description) values
    (0, 'trade-plumbing', 'Plumbing', '#0EA5E9', 'trades.plumbing', 'Water, drains and bathroom fittings'),
    (1, 'trade-hvac', 'HVAC', '#8B5CF6', 'trades.hvac', 'Heating, ventilation and cooling'),
    (2, 'trade-electrical', 'Electrical', '#F59E0B', 'trades.electrical', 'Cables, sockets, lights and the meter cabinet'),
    (3, 'trade-drywall', 'Drywall', '#94A3B8', 'trades.drywall', 'Stud walls, boarded ceilings and linings'),
    (4, 'trade-carpentry', 'Carpentry', '#92400E', 'trades.carpentry', 'Roof timbers, stairs and doors'),
    (5, 'trade-masonry', 'Masonry', '#78716C', 'trades.masonry', 'Walls and concrete of the shell'),
    (6, 'trade-painting', 'Painting', '#EC4899', 'trades.painting', 'Filling, paint and wallpaper'),
    (7, 'trade-roofing', 'Roofing', '#EF4444', 'trades.roofing', 'Roof covering, gutters and flashing'),
    (8, 'trade-flooring', 'Flooring', '#D97706', 'trades.flooring', 'Screed and floor coverings'),
    (9, 'trade-tiling', 'Tiling', '#06B6D4', 'trades.tiling', 'Tiles and sealing of wet rooms'),
    (10, 'trade-landscaping', 'Landscaping', '#22C55E', 'trades.landscaping', 'Paths, terrace, fences and garden'),
    (11, 'trade-excavation', 'Excavation', '#A16207', 'trades.excavation', 'Digging, trenches and backfill'),
    (12, 'trade-general-contractor', 'General Contractor', '#6366F1', 'trades.generalContractor', 'Several trades under one contract'),
    (13, 'trade-architect-design', 'Architect / Design', '#F97316', 'trades.architectDesign', 'Plans, calculations and site supervision'),
    (14, 'trade-other', 'Other', '#6B7280', 'trades.other', 'Whatever fits no other trade');

create table vendors (
    id              text primary key,
    name            text not null,
    trade_id        text references trades,
    phone           text,
    email           text,
    address         text,
    notes           text,
    accepted_on     text,
    warranty_months integer not null default 60,
    created_by      text references users,
    created_at      text not null,
    updated_at      text not null
) strict;

create table contacts (
    id         text primary key,
    vendor_id  text not null references vendors on delete cascade,
    first_name text,
    last_name  text check (first_name is not null or last_name is not null),
    role       text,
    phone      text,
    email      text,
    notes      text,
    created_at text not null,
    updated_at text not null
) strict;
create index contacts_by_vendor on contacts (vendor_id);

insert into table_versions (name) values ('areas'), ('trades'), ('vendors');
