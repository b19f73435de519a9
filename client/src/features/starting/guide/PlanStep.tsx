import { FileUp, PencilLine } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { FinishSentence, useTimeline } from '@/features/schedule';
import { TemplateForm } from '@/features/templates';
import { Button, LinkButton, Notice, Row, Stack, SubmitButton } from '@/ui';
import styles from './guide.module.css';
import { StepActions, type StepProps } from './StepActions';

export function PlanStep({ onNext, onBack }: StepProps) {
  const { t } = useTranslation(['starting', 'templates']);
  const timeline = useTimeline().data;

  if (timeline?.workItems.length) {
    return (
      <>
        <Notice tone="success">
          <p>{t('plan.exists', { count: timeline.workItems.length })}</p>
          <FinishSentence timeline={timeline} />
        </Notice>
        <StepActions onBack={onBack}>
          <Button variant="primary" onPress={onNext}>
            {t('next')}
          </Button>
        </StepActions>
      </>
    );
  }
  return (
    <>
      <TemplateForm onApplied={onNext}>
        <StepActions onBack={onBack}>
          <SubmitButton>{t('templates:apply')}</SubmitButton>
        </StepActions>
      </TemplateForm>
      <Stack gap={3} className={styles.aside}>
        <p className={styles.muted}>{t('plan.otherwise')}</p>
        <Row>
          <LinkButton icon={FileUp} href="/import?kind=work-items">
            {t('plan.import')}
          </LinkButton>
          <Button icon={PencilLine} onPress={onNext}>
            {t('plan.empty')}
          </Button>
        </Row>
      </Stack>
    </>
  );
}
