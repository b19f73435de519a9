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

insert into table_versions (name) values ('budget_categories');
