import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Button, Row } from '@/ui';
import styles from './guide.module.css';

export interface StepProps {
  onNext: () => void;
  onBack?: () => void;
}

interface Props {
  onSkip?: () => void;
  onBack?: () => void;
  children: ReactNode;
}

export function StepActions({ onSkip, onBack, children }: Props) {
  const { t } = useTranslation('starting');
  return (
    <Row>
      {children}
      {onSkip && (
        <Button variant="ghost" onPress={onSkip}>
          {t('skip')}
        </Button>
      )}
      {onBack && (
        <Button variant="ghost" icon={ArrowLeft} className={styles.back} onPress={onBack}>
          {t('back')}
        </Button>
      )}
    </Row>
  );
}
