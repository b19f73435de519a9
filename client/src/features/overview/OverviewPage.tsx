import { Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { FundsPicture, MoneySentence, RiskSentence, useBudgetOverview } from '@/features/budget';
import { FinishSentence, ProgressSentence, useTimeline } from '@/features/schedule';
import { FirstRun } from '@/features/settings';
import { useFormat } from '@/lib';
import { Page, PageHeader, QueryView } from '@/ui';
import { Answer, Question } from './Answer';
import { CurrentWork } from './CurrentWork';
import { FirstSteps } from './FirstSteps';
import styles from './overview.module.css';
import { TimePicture } from './TimePicture';

export function OverviewPage() {
  const { t } = useTranslation('overview');
  const format = useFormat();
  const schedule = useTimeline();
  const budget = useBudgetOverview();
  const timeline = schedule.data;
  const done = timeline &&
    budget.data && {
      work: timeline.workItems.length > 0,
      funds: budget.data.availableFunds > 0,
      costs: budget.data.lineCount > 0,
    };
  const isNew = done && !Object.values(done).includes(true);

  return (
    <Page title={t('title')}>
      <PageHeader
        title={t('title')}
        answer={isNew && t('welcome')}
        detail={isNew ? t('welcomeText') : timeline && format.date(timeline.today, { dateStyle: 'full' })}
      />
      <Suspense>{isNew && <FirstRun />}</Suspense>
      {!isNew && (
        <div className={styles.columns}>
          <Question text={t('when')} href="/schedule" linkText={t('toSchedule')}>
            <QueryView query={schedule}>
              {(loaded) => (
                <Answer
                  sentence={<FinishSentence timeline={loaded} />}
                  detail={loaded.finish && <ProgressSentence timeline={loaded} />}
                >
                  <TimePicture timeline={loaded} />
                </Answer>
              )}
            </QueryView>
          </Question>
          <Question text={t('money')} href="/budget" linkText={t('toBudget')}>
            <QueryView query={budget}>
              {(overview) => (
                <Answer sentence={<MoneySentence overview={overview} />} detail={<RiskSentence overview={overview} />}>
                  {(overview.lineCount > 0 || overview.availableFunds > 0) && <FundsPicture overview={overview} />}
                </Answer>
              )}
            </QueryView>
          </Question>
        </div>
      )}
      {done && Object.values(done).includes(false) && <FirstSteps done={done} />}
      {timeline && <CurrentWork timeline={timeline} />}
    </Page>
  );
}
