import type { Forecast } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Page, PageHeader, QueryView } from '@/ui';
import { useForecast } from './api';
import { Assumptions, Gaps } from './Assumptions';
import { CashFlowSection } from './cash/CashFlowSection';
import { LineDrivers, WorkDrivers } from './Drivers';
import { ExperienceSection } from './ExperienceSection';
import styles from './forecast.module.css';
import { GivingNotice } from './GivingNotice';
import { MilestoneChances } from './MilestoneChances';
import { hasCosts, hasWorkLeft } from './scope';
import { CostSpread, FinishSpread } from './spread/Spreads';
import { useHeadline } from './useHeadline';
import { Waiting } from './Waiting';

export function ForecastPage() {
  const { t } = useTranslation('forecast');
  return (
    <Page title={t('title')}>
      <QueryView query={useForecast()}>{(forecast) => <Sections forecast={forecast} />}</QueryView>
    </Page>
  );
}

function Sections({ forecast }: { forecast: Forecast }) {
  const { t } = useTranslation('forecast');
  const { sentence, funds } = useHeadline(forecast);
  const { finishCurve, drivers, milestones, cashFlow, assumptions } = forecast;
  const finish = hasWorkLeft(forecast) && forecast.finish;
  return (
    <>
      <PageHeader title={t('title')} answer={sentence} detail={funds && <p className={styles.lead}>{funds}</p>} />
      <Gaps gaps={assumptions.gaps} />
      {(finish || hasCosts(forecast)) && (
        <>
          <div className={styles.pair}>
            {finish && <FinishSpread finish={finish} curve={finishCurve} />}
            {hasCosts(forecast) && <CostSpread forecast={forecast} />}
          </div>
          <div className={styles.pair}>
            {drivers.workItems.length > 0 && <WorkDrivers drivers={drivers.workItems} />}
            {drivers.lines.length > 0 && <LineDrivers drivers={drivers.lines} />}
          </div>
          <div className={styles.pair}>
            {finish && <GivingNotice curve={finishCurve} />}
            {finish && <Waiting settings={assumptions} cost={forecast.waitingCost} />}
          </div>
          <div className={styles.pair}>
            {milestones.length > 0 && <MilestoneChances milestones={milestones} />}
            <ExperienceSection experience={forecast.experience} isUsed={assumptions.usesExperience} />
          </div>
          {cashFlow.months.length > 0 && <CashFlowSection cashFlow={cashFlow} />}
          <Assumptions assumptions={assumptions} />
        </>
      )}
    </>
  );
}
