import type { WorkItem } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Section } from '@/ui';
import { useBreakdown } from '../api';
import rows from '../rows.module.css';
import { useWords } from '../useWords';
import { itemsOf } from './breakdown';
import { LineList } from './LineList';

/** The costs in a work item's panel. */
export function CostSection({ item }: { item: WorkItem }) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  const { range } = useWords();
  const { data: breakdown } = useBreakdown();
  const totals = breakdown && itemsOf(breakdown).find(({ workItemId }) => workItemId === item.id);
  const summary = totals && `${money(totals.expectedCost)} · ${range(totals.rawProjectedMin, totals.rawProjectedMax)}`;

  return (
    <Section level={3} title={t('lines.title')} description={summary}>
      <div className={rows.list}>
        <LineList itemId={item.id} lines={item.budgets} />
      </div>
    </Section>
  );
}
