import type { RecordKind } from '@cornerstone/contracts';
import english from '@/i18n/en/project.json';
import { useLabelName } from './labels';

const GROUPS: Partial<Record<RecordKind, 'trades' | 'householdItemCategories' | 'budgetCategories'>> = {
  trade: 'trades',
  household_category: 'householdItemCategories',
  budget_category: 'budgetCategories',
};

/** The history and the trash keep only a label's stored name, which for a built-in one is the English text. */
export function useBuiltInName() {
  const nameOf = useLabelName();
  return (kind: RecordKind | undefined, name: string): string => {
    const group = kind && GROUPS[kind];
    const key = group && Object.entries(english[group]).find(([, text]) => text === name)?.[0];
    return key ? nameOf({ name, translationKey: `${group}.${key}` }) : name;
  };
}
