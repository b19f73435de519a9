import type { DiaryEntry } from '@cornerstone/contracts';
import { recordPath } from '@/lib';
import { asOneOf } from './metadata';

/** Where the record is shown that an automatic entry tells of. Nowhere, once it has been deleted. */
export function sourcePath({ entryType, sourceEntityType, sourceEntityId, sourceEntityTitle, metadata }: DiaryEntry) {
  if (entryType === 'auto_reschedule') return '/schedule';
  // A deleted record has no title, but neither has an invoice that never had a number.
  const neverHadTitle = sourceEntityType === 'invoice' && !metadata?.invoiceNumber;
  if (sourceEntityId === null || (sourceEntityTitle === null && !neverHadTitle)) return undefined;

  if (sourceEntityType === 'budget_category') return '/budget?by=category';
  const type = asOneOf(['work_item', 'milestone', 'invoice', 'subsidy_program'] as const, sourceEntityType);
  return type ? recordPath(type, sourceEntityId) : undefined;
}
