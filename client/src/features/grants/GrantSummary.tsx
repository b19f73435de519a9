import type { SubsidyProgram } from '@cornerstone/contracts';
import { CalendarClock, TriangleAlert } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useFormat, useRecordRoute } from '@/lib';
import { Badge, ShareBar, Summary } from '@/ui';
import { GRANTS_PATH } from './api';
import styles from './grants.module.css';
import { useGrantWords } from './useGrantWords';

export function GrantSummary({ grant }: { grant: SubsidyProgram }) {
  const words = useGrantWords();
  const { hrefOf, openId } = useRecordRoute(GRANTS_PATH);
  const status = words.status(grant);
  const deadline = words.deadline(grant);
  const badges = (
    <>
      <Badge tone={status.tone}>{status.text}</Badge>
      {deadline && (
        <Badge tone={deadline.tone} icon={CalendarClock}>
          {deadline.text}
        </Badge>
      )}
    </>
  );
  return (
    <Summary
      name={grant.name}
      to={hrefOf(grant.id)}
      isOpen={grant.id === openId}
      description={words.terms(grant)}
      badges={badges}
    >
      <Payback grant={grant} />
    </Summary>
  );
}

/** What a grant pays after its cap, or why it pays nothing. */
export function Payback({ grant }: { grant: SubsidyProgram }) {
  const { t } = useTranslation('grants');
  const { money } = useFormat();
  const words = useGrantWords();
  const range = words.range(grant.payback);
  const cap = words.cap(grant);

  function explain() {
    if (grant.applicationStatus === 'rejected') return t('payback.rejected');
    if (grant.items.length === 0) return t('payback.unlinked');
    if (grant.payback.max === 0) return t('payback.noCost');
    return t('payback.items', { count: grant.items.length });
  }

  return (
    <div className={styles.payback}>
      <CapBar grant={grant} />
      <strong>{money(grant.payback.expected)}</strong>
      {range && <span> {range}</span>}
      <p>{explain()}</p>
      {cap && (
        <p className={styles.cap}>
          <TriangleAlert />
          {cap}
        </p>
      )}
    </div>
  );
}

/** How much of the cap is used, and what passes it. */
function CapBar({
  grant: { maximumAmount, reductionType, reductionValue, payback, excess },
}: {
  grant: SubsidyProgram;
}) {
  if (maximumAmount === null || payback.expected === 0) return null;
  const most = reductionType === 'percentage' ? (maximumAmount * reductionValue) / 100 : maximumAmount;
  return <ShareBar whole={most} parts={[{ amount: payback.expected + excess.expected, color: 'var(--chart-bar)' }]} />;
}
