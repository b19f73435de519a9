import type { DateReason } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useTimeline } from '@/features/workitems';
import { useFormat } from '@/lib';
import { Button, Disclosure, QueryView } from '@/ui';
import { useReasons } from '../api';
import { useEntryHref } from '../hooks';
import styles from './WhyThisDate.module.css';

const FIRST_STEPS = 5;

/** The chain of work that decides when an item starts, back to the step that waits for nothing. */
export function WhyThisDate({ id }: { id: string }) {
  const { t } = useTranslation('agenda');
  // The server schedules the whole plan to answer, so it is asked only once someone wants to know.
  const [isExpanded, setExpanded] = useState(false);
  return (
    <Disclosure title={t('why.title')} isExpanded={isExpanded} onExpandedChange={setExpanded}>
      {isExpanded && <Chain id={id} />}
    </Disclosure>
  );
}

function Chain({ id }: { id: string }) {
  const { t } = useTranslation('agenda');
  const [showsAll, setShowsAll] = useState(false);
  return (
    <QueryView query={useReasons(id)}>
      {(chain) => {
        // The last step is the root of it all, so it is the middle that folds away.
        const folded = showsAll || chain.length <= FIRST_STEPS + 2 ? [] : chain.slice(FIRST_STEPS, -1);
        const steps = (part: DateReason[]) =>
          part.map((step) => <Step key={step.id} step={step} isSubject={step === chain[0]} />);
        return (
          <ol className={styles.chain}>
            {steps(folded.length > 0 ? chain.slice(0, FIRST_STEPS) : chain)}
            {folded.length > 0 && (
              <>
                <li>
                  <Button variant="ghost" size="sm" onPress={() => setShowsAll(true)}>
                    {t('why.more', { count: folded.length })}
                  </Button>
                </li>
                {steps(chain.slice(-1))}
              </>
            )}
          </ol>
        );
      }}
    </QueryView>
  );
}

function Step({ step, isSubject }: { step: DateReason; isSubject: boolean }) {
  const { t } = useTranslation('agenda');
  const format = useFormat();
  const hrefOf = useEntryHref();
  const hasCalendar = Boolean(useTimeline().data?.calendar);
  const { id, title, isMilestone, link, cause } = step;

  function because(): string {
    if (!link) return isMilestone ? t('why.milestone') : t(`why.cause.${cause === 'link' ? 'planned' : cause}`);
    const count = Math.abs(link.leadLagDays);
    const days = t(hasCalendar && !link.lagElapsed ? 'why.workingDays' : 'why.days', { count });
    const offset =
      count === 0 ? t('why.offset.none') : t(link.leadLagDays > 0 ? 'why.offset.lag' : 'why.offset.lead', { days });
    return t(`why.link.${isMilestone ? 'milestone' : link.dependencyType}`, { offset, title: link.predecessorTitle });
  }

  return (
    <li>
      {isSubject ? (
        <strong>{title}</strong>
      ) : (
        <Link to={hrefOf({ kind: isMilestone ? 'milestone' : 'work', id })}>{title}</Link>
      )}{' '}
      <span className={styles.dates}>{format.dateRange(step.startDate, step.endDate, 'short')}</span>
      <p>
        {because()} {step.isLate && cause === 'happened' && t('why.overdue')}
      </p>
    </li>
  );
}
