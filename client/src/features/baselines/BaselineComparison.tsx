import type { Baseline, Timeline } from '@cornerstone/contracts';
import { X } from 'lucide-react';
import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { usePanelRoute } from '@/features/workitems';
import { describeError, useFormat } from '@/lib';
import { toDay } from '@/lib/days';
import { IconButton } from '@/ui';
import styles from './baselines.module.css';
import { slipsSince } from './slips';
import { useComparedBaseline } from './useComparedBaseline';

const MOST_NAMED = 3;

/** What has become of the plan since the chosen baseline. Shows nothing while none is chosen. */
export function BaselineComparison({ timeline }: { timeline: Timeline }) {
  const { t } = useTranslation('baselines');
  const { baseline, error, compareWith } = useComparedBaseline();
  if (!baseline && !error) return null;
  return (
    <section className={styles.comparison} aria-label={t('comparison')}>
      {baseline ? (
        <div>
          <Verdict baseline={baseline} finish={timeline.finish} />
          <Slips baseline={baseline} timeline={timeline} />
        </div>
      ) : (
        <p>{t('notLoaded', { reason: describeError(error) })}</p>
      )}
      <IconButton size="sm" icon={X} label={t('stopComparing')} onPress={() => compareWith(null)} />
    </section>
  );
}

function Verdict({ baseline, finish }: { baseline: Baseline; finish: string | null }) {
  const { t } = useTranslation('baselines');
  const format = useFormat();
  const { name } = baseline;
  if (!finish || !baseline.finish) return <p className={styles.verdict}>{t('verdict.unknown', { name })}</p>;

  const days = toDay(finish) - toDay(baseline.finish);
  const values = { name, date: format.date(finish, { day: 'numeric', month: 'long' }), count: Math.abs(days) };
  return (
    <p className={styles.verdict}>
      {days === 0 ? t('verdict.same', values) : t(days > 0 ? 'verdict.later' : 'verdict.earlier', values)}
    </p>
  );
}

function Slips({ baseline, timeline: { workItems } }: { baseline: Baseline; timeline: Timeline }) {
  const { t } = useTranslation('baselines');
  const { hrefOf } = usePanelRoute();
  const slips = useMemo(() => slipsSince(baseline, workItems), [baseline, workItems]);
  if (slips.length === 0) return <p className={styles.slips}>{t('noSlips')}</p>;
  return (
    <p className={styles.slips}>
      <span>{t('slippedMost')}</span>
      {slips.slice(0, MOST_NAMED).map(({ item, days }) => (
        <span key={item.id}>
          <Link to={hrefOf(item.id)}>{item.title}</Link> {t('slip', { count: days })}
        </span>
      ))}
      {slips.length > MOST_NAMED && <span>{t('more', { count: slips.length - MOST_NAMED })}</span>}
    </p>
  );
}
