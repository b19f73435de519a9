create table budget_categories (
    id              text primary key,
    name            text    not null,
    description     text,
    color           text,
    translation_key text,
    sort_order      integer not null check (sort_order >= 0),
    created_at      text    not null,
    updated_at      text    not null
) strict;

insert into budget_categories
select column1, column2, column3, column4, 'budgetCategories.' || column5, column6,
       strftime('%Y-%m-%dT%H:%M:%fZ'), strftime('%Y-%m-%dT%H:%M:%fZ')
from (values ('bc-materials', 'Materials', 'What the house is made of', '#3B82F6', 'materials', 0),
             ('bc-labor', 'Labor', 'The work of the trades', '#EF4444', 'labor', 1),
             ('bc-permits', 'Permits', 'Applications, inspections and fees', '#F59E0B', 'permits', 2),
             ('bc-design', 'Design', 'Architects, engineers and surveyors', '#8B5CF6', 'design', 3),
             ('bc-other', 'Other', 'What fits nowhere else', '#6B7280', 'other', 9),
             ('bc-household-items', 'Household Items', 'Furniture and appliances', '#8B5CF6', 'householdItems', 10),
             ('bc-waste', 'Waste', 'Skips and disposal', '#78716C', 'waste', 10));

-- Amounts are whole cents. Rates and quantities are decimal text, which no floating point blurs.
create table budget_sources (
    id            text primary key,
    name          text    not null,
    source_type   text    not null
        check (source_type in ('BANK_LOAN', 'CREDIT_LINE', 'SAVINGS', 'OTHER', 'DISCRETIONARY')),
    total_amount  integer not null check (total_amount >= 0),
    interest_rate text,
    terms         text,
    notes         text,
    status        text    not null check (status in ('ACTIVE', 'EXHAUSTED', 'CLOSED')),
    reference       text,
    contact_address text,
    commitment_rate text,
    commitment_from text,
    created_by    text references users,
    created_at    text    not null,
    updated_at    text    not null
) strict;

insert into budget_sources (id, name, source_type, total_amount, status, created_at, updated_at)
values ('discretionary-system', 'Discretionary Funding', 'DISCRETIONARY', 0, 'ACTIVE',
        strftime('%Y-%m-%dT%H:%M:%fZ'), strftime('%Y-%m-%dT%H:%M:%fZ'));

create table budget_lines (
    id                 text primary key,
    work_item_id       text references work_items on delete cascade,
    household_item_id  text references household_items on delete cascade
        check ((household_item_id is null) <> (work_item_id is null)),
    description        text,
    -- As it was entered, net or gross. The gross amount is always derived, so VAT cannot be added twice.
    planned_amount     integer not null check (planned_amount >= 0),
    includes_vat       integer not null check (includes_vat in (0, 1)),
    vat_rate           text    not null,
    confidence         text    not null
        check (confidence in ('OWN_ESTIMATE', 'PROFESSIONAL_ESTIMATE', 'QUOTE', 'INVOICE')),
    quantity           text,
    unit               text,
    unit_price         integer check (unit_price >= 0),
    budget_category_id text references budget_categories,
    budget_source_id   text references budget_sources,
    vendor_id          text references vendors,
    created_by         text references users,
    created_at         text    not null,
    updated_at         text    not null
) strict;

create index budget_lines_by_work_item on budget_lines (work_item_id);
create index budget_lines_by_household_item on budget_lines (household_item_id);
create index budget_lines_by_vendor on budget_lines (vendor_id);
create index budget_lines_by_category on budget_lines (budget_category_id);
create index budget_lines_by_source on budget_lines (budget_source_id);

create table invoices (
    id               text primary key,
    vendor_id        text    not null references vendors,
    invoice_number   text,
    -- What this invoice adds, never a running total. Negative on a credit note.
    amount           integer not null check (amount <> 0),
    date             text    not null,
    due_date         text,
    -- Kept in step with the payments, once there are any.
    status           text    not null check (status in ('PENDING', 'PAID', 'CLAIMED', 'QUOTATION')),
    kind             text    not null check (kind in ('FINAL', 'PROGRESS', 'CREDIT')),
    notes            text,
    retained_amount  integer not null check (retained_amount >= 0),
    retained_until   text,
    discount_percent text,
    discount_until   text check ((discount_until is null) = (discount_percent is null)),
    iban             text,
    payment_reference text,
    created_by       text references users,
    created_at       text    not null,
    updated_at       text    not null
) strict;

create index invoices_by_vendor on invoices (vendor_id);

-- Lines that follow the funds. One that is no longer where it was placed was moved by a user, and stays there.
create table floating_lines (
    budget_line_id text primary key references budget_lines on delete cascade,
    placed_on      text not null
) strict;

create table itemisations (
    id             text primary key,
    invoice_id     text    not null references invoices on delete cascade,
    budget_line_id text    not null references budget_lines on delete cascade,
    amount         integer not null check (amount <> 0),
    created_at     text    not null,
    updated_at     text    not null,
    unique (invoice_id, budget_line_id)
) strict;

create index itemisations_by_line on itemisations (budget_line_id);

create table payments (
    id               text primary key,
    invoice_id       text    not null references invoices on delete cascade,
    date             text    not null,
    amount           integer not null check (amount <> 0),
    discount         integer not null check (discount >= 0),
    budget_source_id text references budget_sources,
    claimed_on       text,
    note             text,
    planned          integer not null check (planned in (0, 1)),
    created_at       text    not null,
    updated_at       text    not null
) strict;

create index payments_by_invoice on payments (invoice_id);
create index payments_by_source on payments (budget_source_id);

create table subsidy_programs (
    id                   text primary key,
    name                 text not null,
    description          text,
    eligibility          text,
    reduction_type       text not null check (reduction_type in ('PERCENTAGE', 'FIXED')),
    -- A percentage, or an amount in the currency's main unit.
    reduction_value      text not null,
    maximum_amount       integer check (maximum_amount > 0),
    application_status   text not null
        check (application_status in ('ELIGIBLE', 'APPLIED', 'APPROVED', 'RECEIVED', 'REJECTED')),
    application_deadline text,
    notes                text,
    created_by           text references users,
    created_at           text not null,
    updated_at           text not null
) strict;

create table subsidy_categories (
    subsidy_program_id text not null references subsidy_programs on delete cascade,
    budget_category_id text not null references budget_categories,
    primary key (subsidy_program_id, budget_category_id)
) strict;

create table subsidy_links (
    subsidy_program_id text not null references subsidy_programs,
    work_item_id       text references work_items on delete cascade,
    household_item_id  text references household_items on delete cascade
        check ((household_item_id is null) <> (work_item_id is null)),
    unique (work_item_id, subsidy_program_id),
    unique (household_item_id, subsidy_program_id)
) strict;

insert into table_versions (name)
values ('budget_categories'), ('budget_lines'), ('invoices'), ('itemisations'), ('payments'), ('subsidy_programs'),
       ('subsidy_categories'), ('subsidy_links');

-- Apart from the settings, which a contractor may read.
create table forecast_settings (
    id                   integer primary key check (id = 1),
    monthly_waiting_cost integer,
    uses_experience      integer not null
) strict;
insert into forecast_settings (id, uses_experience) values (1, false);
