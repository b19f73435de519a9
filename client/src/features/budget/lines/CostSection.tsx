import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { QueryView, Section } from '@/ui';
import { useLines, type LineOwner } from '../api';
import rows from '../rows.module.css';
import { useWords } from '../useWords';
import { LineList } from './LineList';

/** The costs in the panel of a work item or a purchase. */
export function CostSection({ owner }: { owner: LineOwner }) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  const { range } = useWords();
  const query = useLines(owner);
  const known = query.data ?? [];
  const sum = (figure: 'expectedCost' | 'projectedMin' | 'projectedMax') =>
    known.reduce((cents, line) => cents + Math.round(line[figure] * 100), 0) / 100;
  const summary =
    known.length > 0 && `${money(sum('expectedCost'))} · ${range(sum('projectedMin'), sum('projectedMax'))}`;

  return (
    <Section level={3} title={t('lines.title')} description={summary}>
      <QueryView query={query}>
        {(lines) => (
          <div className={rows.list}>
            <LineList owner={owner} lines={lines} />
          </div>
        )}
      </QueryView>
    </Section>
  );
}
