import type { RecordType } from '@cornerstone/contracts';

const PLACES: Record<RecordType, (id: string) => string> = {
  work_item: (id) => `/schedule/items/${id}`,
  household_item: (id) => `/schedule/purchases/${id}`,
  milestone: (id) => `/schedule/milestones/${id}`,
  invoice: (id) => `/budget/invoices/${id}`,
  budget_source: (id) => `/budget/financing/${id}`,
  subsidy_program: (id) => `/budget/grants/${id}`,
  budget_category: () => '/budget',
  vendor: (id) => `/contacts/${id}`,
  defect: (id) => `/site/defects/${id}`,
  diary_entry: (id) => `/site/diary/${id}`,
  area: () => '/settings/areas',
};

/** The address at which a record is shown. */
export const recordPath = (type: RecordType, id: string) => PLACES[type](encodeURIComponent(id));
