import type { Source } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Figures, ShareBar } from '@/ui';
import { hasLimit, isLoan, shortfallOf } from './standing';

export function SourceFigures({ source }: { source: Source }) {
  const { t } = useTranslation('financing');
  const { money } = useFormat();
  const planned = { label: t('figures.planned'), amount: source.expectedAmount, color: 'var(--chart-bar-soft)' };
  const paid = { label: t('figures.paid'), amount: source.paidAmount, color: 'var(--chart-paid)' };
  const drawn = { label: t('figures.drawn'), amount: source.claimedAmount, color: 'var(--chart-3)' };
  const parts = isLoan(source) ? [planned, paid, drawn] : [planned, paid];
  const left = {
    label: t('figures.left'),
    value: money(source.leftAmount),
    isAlarming: shortfallOf(source)?.kind === 'overdrawn',
  };

  return (
    <>
      {hasLimit(source) && <ShareBar whole={source.totalAmount} parts={[...parts].reverse()} />}
      <Figures
        figures={[
          ...parts.map(({ label, amount, color }) => ({
            label,
            value: money(amount),
            color: hasLimit(source) ? color : undefined,
          })),
          ...(hasLimit(source) ? [left] : []),
        ]}
      />
    </>
  );
}
