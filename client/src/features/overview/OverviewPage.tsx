import { SlidersHorizontal } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useBudgetOverview } from '@/features/budget';
import { MovingInNotice, useMovingInReport } from '@/features/movingin';
import { useTimeline } from '@/features/schedule';
import { FirstSteps, Guide, useProgress } from '@/features/starting';
import { serverReachable, today, useFormat, useIsPhone } from '@/lib';
import { IconButton, Later, Page, PageHeader, useIsReadOnly } from '@/ui';
import { BackupWarning, LastBackup } from './Backups';
import { CARDS, type Place } from './cards';
import { Card } from './frame/Card';
import styles from './overview.module.css';
import { useHiddenCards } from './useHiddenCards';

const CardsDialog = lazy(async () => ({ default: (await import('./CardsDialog')).CardsDialog }));

export function OverviewPage() {
  const { t } = useTranslation('overview');
  const format = useFormat();
  const isPhone = useIsPhone();
  const isReadOnly = useIsReadOnly();
  const isReachable = serverReachable.useValue();
  const [isChoosing, setChoosing] = useState(false);
  const schedule = useTimeline();
  const budget = useBudgetOverview();
  const movingIn = <Suspense>{useMovingInReport().data && <MovingInNotice />}</Suspense>;
  const done = schedule.data &&
    budget.data && {
      work: schedule.data.workItems.length > 0,
      funds: budget.data.availableFunds > 0,
      costs: budget.data.lineCount > 0 || budget.data.unitemizedCost !== 0,
    };

  const { step, isEmpty, hasChecklist } = useProgress(done);

  if (step && done) {
    return (
      <Suspense>
        <Guide step={step} hasWork={done.work} notice={movingIn} />
      </Suspense>
    );
  }
  if (!isReadOnly && done && isEmpty) {
    return (
      <Page title={t('title')}>
        <PageHeader title={t('title')} answer={t('welcome')} detail={t('welcomeText')} />
        {movingIn}
        <Suspense>
          <FirstSteps basics={done} />
        </Suspense>
      </Page>
    );
  }

  // In a single column, an overdue invoice must not lie below four cards about time.
  const columns = isPhone ? (['money', 'time'] as const) : (['time', 'money'] as const);
  // Money is not kept on the device. Its answer says so once, and its cards need not repeat it.
  const isMoneyAtHand = isReachable || budget.data !== undefined;
  const hasData = { time: !done || done.work, money: isMoneyAtHand && (!done || done.funds || done.costs) };

  return (
    <Page title={t('title')}>
      <div className={styles.top}>
        <PageHeader title={t('title')} detail={format.date(schedule.data?.today ?? today(), { dateStyle: 'full' })} />
        {!isPhone && <Cards place="actions" />}
        <IconButton
          icon={SlidersHorizontal}
          label={t('choose.title')}
          className="no-print"
          onPress={() => setChoosing(true)}
        />
      </div>
      <Cards place="head" />
      <div className={styles.answers}>
        <Cards place="answers" />
      </div>
      {/* The rest waits for the answers: it neither competes with them for a weak signal, nor is it pushed down by them. */}
      {schedule.isFetched && budget.isFetched && (
        <Later>
          {movingIn}
          {isPhone && <Cards place="actions" />}
          <BackupWarning />
          <Suspense>{!isReadOnly && done && hasChecklist && <FirstSteps basics={done} />}</Suspense>
          <div className={styles.outlook}>
            <Cards place="outlook" />
          </div>
          <div className={styles.columns}>
            {columns.map((place) => (
              <div key={place}>{hasData[place] && <Cards place={place} />}</div>
            ))}
          </div>
          <LastBackup />
        </Later>
      )}
      <Suspense>{isChoosing && <CardsDialog onClose={() => setChoosing(false)} />}</Suspense>
    </Page>
  );
}

function Cards({ place }: { place: Place }) {
  const { t } = useTranslation('overview');
  const { isHidden } = useHiddenCards();
  return CARDS.filter((card) => card.place === place && !isHidden(card.id)).map(({ id, href, Content }) =>
    href ? (
      <Card key={id} title={t(`cards.${id}`)} href={href}>
        <Content />
      </Card>
    ) : (
      <Content key={id} />
    ),
  );
}
