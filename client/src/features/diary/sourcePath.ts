import type { DiaryEntry } from '@cornerstone/contracts';

/** Where the record is shown that an automatic entry tells of. Nowhere, once it has been deleted. */
export function sourcePath({ entryType, sourceEntityType, sourceEntityId, sourceEntityTitle, metadata }: DiaryEntry) {
  if (entryType === 'auto_reschedule') return '/schedule';
  // A deleted record has no title, but neither has an invoice that never had a number.
  const neverHadTitle = sourceEntityType === 'invoice' && !metadata?.invoiceNumber;
  if (sourceEntityId === null || (sourceEntityTitle === null && !neverHadTitle)) return undefined;

  const id = encodeURIComponent(sourceEntityId);
  const paths: Partial<Record<string, string>> = {
    work_item: `/schedule/items/${id}`,
    milestone: `/schedule/milestones/${id}`,
    invoice: `/budget/invoices/${id}`,
    subsidy_program: `/budget/grants/${id}`,
    budget_category: '/budget?by=category',
  };
  return paths[sourceEntityType ?? ''];
}
