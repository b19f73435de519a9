import { useTranslation } from 'react-i18next';
import { sumMoney, useFormat } from '@/lib';
import { QueryView, Section, useIsReadOnly } from '@/ui';
import { useLines, type LineOwner } from '../api';
import { useWords } from '../useWords';
import { AddLine } from './AddLine';
import { LineRow } from './LineRow';
import styles from './lines.module.css';

/** The costs in the panel of a work item or a purchase. */
export function CostSection({ owner }: { owner: LineOwner }) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  const { range } = useWords();
  const query = useLines(owner);
  const known = query.data ?? [];
  const total = (figure: 'expectedCost' | 'projectedMin' | 'projectedMax' | 'actualCostPaid') =>
    sumMoney(known, (line) => line[figure]);
  const [min, max, paid] = [total('projectedMin'), total('projectedMax'), total('actualCostPaid')];
  const parts = [
    money(total('expectedCost')),
    min < max && range(min, max),
    paid !== 0 && t('lines.paid', { amount: money(paid) }),
  ];
  const summary = known.length > 0 && parts.filter(Boolean).join(' · ');

  if (useIsReadOnly() && query.data?.length === 0) return null;
  return (
    <Section level={3} title={t('lines.title')} description={summary}>
      <QueryView query={query}>
        {(lines) => (
          <div className={styles.list}>
            <ul>
              {lines.map((line) => (
                <LineRow key={line.id} owner={owner} line={line} />
              ))}
            </ul>
            <AddLine owner={owner} preset={{ budgetSourceId: lines.at(-1)?.budgetSourceId ?? undefined }} />
          </div>
        )}
      </QueryView>
    </Section>
  );
}
