-- An invented house in the shape of the TypeScript Cornerstone 2.2, without its types and checks.
create table _migrations (name, applied_at);
insert into _migrations (name) values ('0001_create_users_and_sessions.sql'), ('0030_translation_keys.sql');

create table users (id, email, display_name, role default 'member', auth_provider default 'local', password_hash,
    oidc_subject, deactivated_at, dav_token, STAMPS);
create table user_preferences (user_id, key, value, STAMPS);
create table areas (id, name, parent_id, description, color, sort_order default 0, STAMPS);
create table trades (id, name, translation_key, description, color, sort_order default 0, STAMPS);
create table budget_categories (id, name, translation_key, description, color, sort_order default 0, STAMPS);
create table household_item_categories (id, name, translation_key, color, sort_order default 0, STAMPS);
create table vendors (id, name, trade_id, phone, email, address, notes, STAMPS);
create table vendor_contacts (id, vendor_id, name, first_name, last_name, role, phone, email, notes, STAMPS);

create table work_items (id, title, description, status default 'not_started', start_date, end_date, duration_days,
    actual_start_date, actual_end_date, start_after, start_before, area_id, assigned_user_id, assigned_vendor_id, STAMPS);
create table work_item_notes (id, work_item_id, content, STAMPS);
create table work_item_subtasks (id, work_item_id, title, is_completed default 0, sort_order default 0, STAMPS);
create table work_item_dependencies (predecessor_id, successor_id, dependency_type default 'finish_to_start',
    lead_lag_days default 0);
create table milestones (id integer primary key autoincrement, title, description, color, target_date,
    is_completed default 0, completed_at, STAMPS);
create table milestone_work_items (milestone_id, work_item_id);
create table work_item_milestone_deps (milestone_id, work_item_id);
create table household_items (id, name, description, category_id, status default 'planned', vendor_id, area_id, url,
    quantity default 1, order_date, earliest_delivery_date, latest_delivery_date, actual_delivery_date, STAMPS);
create table household_item_deps (household_item_id, predecessor_type, predecessor_id);
create table household_item_notes (id, household_item_id, content, STAMPS);

create table budget_sources (id, name, source_type, total_amount, interest_rate, terms, notes, status default 'active',
    is_discretionary default 0, STAMPS);
create table work_item_budgets (id, work_item_id, description, planned_amount, includes_vat,
    confidence default 'own_estimate', quantity, unit, unit_price, budget_category_id, budget_source_id, vendor_id, STAMPS);
create table household_item_budgets (id, household_item_id, vendor_id, budget_source_id, budget_category_id, description,
    confidence default 'own_estimate', planned_amount, quantity, unit, unit_price, includes_vat, STAMPS);
create table invoices (id, vendor_id default 'mason', invoice_number, amount, date default '2026-05-04', due_date,
    status, notes, STAMPS);
create table invoice_budget_lines (id, invoice_id, work_item_budget_id, household_item_budget_id, itemized_amount, STAMPS);
create table subsidy_programs (id, name, description, eligibility, reduction_type, reduction_value, maximum_amount,
    application_status default 'eligible', application_deadline, notes, STAMPS);
create table subsidy_program_categories (subsidy_program_id, budget_category_id);
create table work_item_subsidies (work_item_id, subsidy_program_id);
create table household_item_subsidies (household_item_id, subsidy_program_id);

create table diary_entries (id, entry_type, entry_date default '2026-05-04', title, body, metadata, source_entity_type,
    source_entity_id, STAMPS);
create table photos (id, entity_type default 'work_item', entity_id default 'walls', original_filename, mime_type,
    width, height, taken_at, caption, sort_order default 0, STAMPS);
create table document_links (id, entity_type, entity_id, paperless_document_id, STAMPS);

insert into users (id, email, display_name, role) values ('owner', 'owner@example.com', 'Owner', 'admin');
insert into budget_categories (id, name) values ('bc-household-items', 'Household Items');
insert into household_item_categories (id, name) values ('hic-other', 'Other');
insert into budget_sources (id, name, source_type, total_amount, is_discretionary)
values ('own', 'Own funds', 'discretionary', 0, 1), ('loan', 'Loan', 'bank_loan', 250000.5, 0);
insert into vendors (id, name) values ('mason', 'Mason');
insert into work_items (id, title, duration_days) values ('walls', 'Walls', 10), ('roof', 'Roof', 5);
insert into household_items (id, name, category_id) values ('sofa', 'Sofa', 'hic-other');
