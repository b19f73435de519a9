import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { MoneySentence, RiskSentence, useBudgetOverview } from '@/features/budget';
import { FinishSentence, useTimeline } from '@/features/schedule';
import { Button, Stack } from '@/ui';
import { useProgress } from '../useProgress';
import styles from './guide.module.css';
import { StepActions, type StepProps } from './StepActions';

export function ReadyStep({ onNext, onBack }: StepProps) {
  const { t } = useTranslation('starting');
  const navigate = useNavigate();
  const { noteForecast } = useProgress();
  const timeline = useTimeline().data;
  const overview = useBudgetOverview().data;

  async function openForecast() {
    await navigate('/forecast');
    noteForecast();
    onNext();
  }

  return (
    <>
      {timeline && (
        <p className={styles.answer}>
          <FinishSentence timeline={timeline} />
        </p>
      )}
      {overview && (
        <Stack gap={1}>
          <p className={styles.answer}>
            <MoneySentence overview={overview} />
          </p>
          <p className={styles.muted}>
            <RiskSentence overview={overview} />
          </p>
        </Stack>
      )}
      <StepActions onBack={onBack}>
        <Button variant="primary" onPress={openForecast}>
          {t('ready.forecast')}
        </Button>
        <Button onPress={onNext}>{t('ready.overview')}</Button>
      </StepActions>
    </>
  );
}
