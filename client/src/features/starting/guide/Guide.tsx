import { useEffect, useRef, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Button, Page, PageHeader, Stack } from '@/ui';
import { STEPS, useProgress, type Step } from '../useProgress';
import { FundsStep } from './FundsStep';
import styles from './guide.module.css';
import { HouseStep } from './HouseStep';
import { PlanStep } from './PlanStep';
import { ReadyStep } from './ReadyStep';

interface Props {
  step: Step;
  hasWork: boolean;
  /** What the overview has to say even now. */
  notice?: ReactNode;
}

/** The first five minutes. Each step shows what is stored, so going back corrects it and adds nothing twice. */
export function Guide({ step, hasWork, notice }: Props) {
  const { t } = useTranslation('starting');
  const { goTo } = useProgress();
  const heading = useRef<HTMLHeadingElement>(null);
  const leave = () => goTo('checklist');

  // The pressed button is gone, and on a phone the new step begins above the window.
  useEffect(() => heading.current?.focus(), [step]);

  return (
    <Page title={t('title')} narrow>
      <div className={styles.guide}>
        <PageHeader title={t('title')} />
        {notice}
        <ol className={styles.steps} aria-label={t('steps')}>
          {STEPS.map((id) => (
            <li key={id} aria-current={id === step ? 'step' : undefined}>
              {t(`${id}.name`)}
            </li>
          ))}
        </ol>
        <Stack gap={1}>
          <h2 ref={heading} tabIndex={-1}>
            {t(`${step}.title`)}
          </h2>
          <p className={styles.muted}>{t(`${step}.text`)}</p>
        </Stack>
        {step === 'house' && <HouseStep onNext={() => goTo('plan')} />}
        {step === 'plan' && <PlanStep onBack={() => goTo('house')} onNext={() => goTo('funds')} />}
        {step === 'funds' && (
          <FundsStep onBack={() => goTo('plan')} onNext={() => goTo(hasWork ? 'ready' : 'checklist')} />
        )}
        {step === 'ready' && <ReadyStep onBack={() => goTo('funds')} onNext={leave} />}
        {step !== 'ready' && (
          <div className={styles.aside}>
            <Button variant="ghost" size="sm" onPress={leave}>
              {t('leave')}
            </Button>
          </div>
        )}
      </div>
    </Page>
  );
}
