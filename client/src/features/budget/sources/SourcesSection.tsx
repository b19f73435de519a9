import type { Source } from '@cornerstone/contracts';
import { Plus } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Button, QueryView, Section } from '@/ui';
import { useSources } from '../api';
import rows from '../rows.module.css';
import { useDialog } from '../useDialog';
import { SourceRow } from './SourceRow';
import styles from './sources.module.css';

const matters = (source: Source) => !source.isDiscretionary || source.totalAmount > 0 || source.usedAmount > 0;

export function SourcesSection() {
  const { t } = useTranslation('budget');
  const query = useSources();
  const { open } = useDialog();
  return (
    <Section
      title={t('sources.title')}
      actions={
        <Button size="sm" icon={Plus} onPress={() => open('funds')}>
          {t('sources.add')}
        </Button>
      }
    >
      <QueryView query={query}>
        {(sources) => (
          <div className={rows.list}>
            <div className={`${rows.heading} ${styles.source}`} aria-hidden>
              <span>{t('sources.name')}</span>
              <span className={styles.type}>{t('sources.type')}</span>
              <span className={rows.figure}>{t('amount')}</span>
              <span className={`${rows.figure} ${styles.used}`}>{t('sources.used')}</span>
              <span className={`${rows.figure} ${styles.left}`}>{t('sources.left')}</span>
            </div>
            <ul>
              {sources.filter(matters).map((source) => (
                <SourceRow key={source.id} source={source} />
              ))}
            </ul>
          </div>
        )}
      </QueryView>
    </Section>
  );
}
