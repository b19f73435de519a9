import { Download } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Button, Row, Section } from '@/ui';
import { useScreenLanguage } from '../LanguageChoice';
import { saveProject } from './api';

export function ExportSection() {
  const { t } = useTranslation('exports');
  const locale = useScreenLanguage();
  return (
    <Section title={t('project.title')} description={t('project.text')}>
      <Row>
        <Button variant="primary" icon={Download} onPress={() => saveProject(locale)}>
          {t('project.download')}
        </Button>
      </Row>
    </Section>
  );
}
