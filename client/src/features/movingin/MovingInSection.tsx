import type { MovingInReport } from '@cornerstone/contracts';
import { Truck } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { dateOf, useFormat } from '@/lib';
import { EmptyState, QueryView, Section, Stack } from '@/ui';
import { useMovingInReport } from './api';
import { Findings } from './Findings';
import styles from './movingIn.module.css';

const PARTS = ['to_check', 'changed', 'left_out', 'totals'] as const;

export function MovingInSection() {
  const { t } = useTranslation('movingIn');
  return (
    <QueryView query={useMovingInReport()}>
      {(report) =>
        report ? (
          <Report report={report} />
        ) : (
          <EmptyState icon={Truck} title={t('none')}>
            {t('noneText')}
          </EmptyState>
        )
      }
    </QueryView>
  );
}

function Report({ report }: { report: MovingInReport }) {
  const { t } = useTranslation(['movingIn', 'settings']);
  const format = useFormat();
  const { arrivals, findings, originalFolder, originalPhotos } = report;
  return (
    <Section
      title={t('settings:movingIn.title')}
      description={t('intro', { date: format.date(dateOf(report.movedAt), 'long') })}
    >
      <Stack gap={8}>
        <Section level={3} title={t('arrived')}>
          <dl className={styles.arrivals}>
            {arrivals
              .filter(({ count }) => count > 0)
              .map(({ cargo, count }) => (
                <div key={cargo}>
                  <dt>{t(`cargo.${cargo}`)}</dt>
                  <dd>{format.number(count)}</dd>
                </div>
              ))}
          </dl>
        </Section>
        {PARTS.map((part) => {
          const ofPart = findings.filter((finding) => finding.part === part);
          return (
            ofPart.length > 0 && (
              <Section key={part} level={3} title={t(`parts.${part}`)}>
                <Findings findings={ofPart} />
              </Section>
            )
          );
        })}
        <Section level={3} title={t('original')} description={t('originalText')}>
          <code className={styles.path}>{originalFolder}</code>
          {!originalPhotos.startsWith(originalFolder) && <code className={styles.path}>{originalPhotos}</code>}
        </Section>
      </Stack>
    </Section>
  );
}
