-- What the later releases add to oldest.sql.
insert into _migrations (name)
values ('0031_fix_vat_storage_semantics.sql'), ('0032_invoice_deposits.sql'), ('0034_photo_annotations.sql'),
       ('0043_app_settings.sql'), ('0044_invoice_deposit_budget_source.sql'), ('0049_own_funds_name.sql');
create table invoice_deposits (id, invoice_id default 'bill', amount, status, due_date default '2026-06-01', paid_date,
    claimed_date, description, entry_type default 'deposit', budget_source_id, STAMPS);
create table app_settings (key, value);
create table orientations (id, name);
alter table diary_entries add status default 'saved';
alter table photos add annotated_at;
alter table photos add orientation_id;
alter table document_links add attachment_type;
