import { FileUp } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { LinkButton, Row, Section } from '@/ui';

export function ImportSection() {
  const { t } = useTranslation('importing');
  return (
    <Section title={t('title')} description={t('intro')}>
      <Row>
        <LinkButton href="/import" icon={FileUp} variant="primary">
          {t('fromFile')}
        </LinkButton>
      </Row>
    </Section>
  );
}
