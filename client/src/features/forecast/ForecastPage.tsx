import type { Forecast } from '@cornerstone/contracts';
import { Plus, Telescope } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Editing, EmptyState, LinkButton, Page, PageHeader, QueryView, Row } from '@/ui';
import { useForecast } from './api';
import { Assumptions } from './Assumptions';
import { CashFlowSection } from './cash/CashFlowSection';
import { LineDrivers, WorkDrivers } from './Drivers';
import { ExperienceSection } from './ExperienceSection';
import styles from './forecast.module.css';
import { Gaps, REMEDIES } from './Gaps';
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
  if (!finish && !hasCosts(forecast)) return <NoForecast />;
  return (
    <>
      <PageHeader title={t('title')} answer={sentence} detail={funds && <p className={styles.lead}>{funds}</p>} />
      <Gaps gaps={assumptions.gaps} />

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
  );
}

function NoForecast() {
  const { t } = useTranslation('forecast');
  const steps = (
    <Editing>
      <Row justify="center">
        <LinkButton variant="primary" icon={Plus} href={REMEDIES.no_work}>
          {t('gaps.no_work.action')}
        </LinkButton>
        <LinkButton icon={Plus} href={REMEDIES.no_costs}>
          {t('gaps.no_costs.action')}
        </LinkButton>
      </Row>
    </Editing>
  );
  return (
    <>
      <PageHeader title={t('title')} />
      <EmptyState icon={Telescope} title={t('empty.title')} action={steps}>
        {t('empty.text')}
      </EmptyState>
    </>
  );
}
