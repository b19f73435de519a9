import type { RecordKind } from '@cornerstone/contracts';
import type { Change } from './api';

export const AMOUNTS = /^(.*[aA]mount|unitPrice|discount)$/;
export const PERCENTAGES = /(Rate|Percent)$/;
export const DAYS = /(^date|Date|On|Until|[dD]eadline|At|^startAfter|^startBefore|^commitmentFrom)$/;
export const FLAGS = /^(completed|elapsed|lagElapsed|includesVat|planned|isSigned|deliveryConfirmed)$/;

/** Where the screens keep the words for a field's choices, by `kind.field` or by the field alone. */
export const CHOICES: Partial<Record<string, [file: keyof Translations, group: string]>> = {
  'work_item.status': ['workitems', 'status'],
  'household_item.status': ['purchases', 'status'],
  'budget_source.status': ['financing', 'status'],
  'invoice.status': ['invoices', 'status'],
  'defect.status': ['defects', 'status'],
  'defect.severity': ['defects', 'severity'],
  kind: ['history', 'choices'],
  dependencyType: ['workitems', 'links.kind'],
  confidence: ['budget', 'confidence'],
  sourceType: ['financing', 'type'],
  reductionType: ['grants', 'type'],
  applicationStatus: ['grants', 'status'],
  entryType: ['diary', 'kinds'],
  weather: ['diary', 'weather'],
  outcome: ['diary', 'outcome'],
  severity: ['diary', 'severity'],
  resolutionStatus: ['diary', 'resolution'],
};

/** The fields that stand for a link to another record, of which a record can have many. */
export const LINKS: Partial<Record<`${RecordKind}.${string}`, 'waits' | 'linked' | 'covers'>> = {
  'work_item.predecessorId': 'waits',
  'household_item.workItemId': 'waits',
  'household_item.milestoneId': 'waits',
  'milestone.workItemId': 'linked',
  'subsidy_program.workItemId': 'covers',
  'subsidy_program.householdItemId': 'covers',
};

/** The kind of label that a field refers to, by `kind.field` or by the field alone. */
export const LABELS: Partial<Record<string, RecordKind>> = {
  tradeId: 'trade',
  budgetCategoryId: 'budget_category',
  'subsidy_program.categoryId': 'budget_category',
  'household_item.categoryId': 'household_category',
};

export const isEmpty = (value: unknown) => value == null || value === '' || (Array.isArray(value) && !value.length);

/** A diary entry's details are stored as one value, but to the reader each is a field. */
export function unfold(change: Change): Change[] {
  if (change.field !== 'metadata') return [change];
  const before = keysOf(change.from);
  const after = keysOf(change.to);
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((field) => JSON.stringify(before.get(field)) !== JSON.stringify(after.get(field)))
    .map((field) => ({ ...change, field, from: before.get(field), to: after.get(field) }));
}

const keysOf = (value: unknown) =>
  new Map<string, unknown>(Object.entries(value ?? {}).filter(([, each]) => !isEmpty(each)));

/** For a field or a choice that has no translation: `roofPitchId` and `roof_pitch` become "Roof pitch". */
export const readable = (name: string) =>
  name
    .replace(/Id$/, '')
    .replace(/_|(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace(/^./, (first) => first.toUpperCase());
