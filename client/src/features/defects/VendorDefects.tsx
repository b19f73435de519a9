import { Mail } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { KeptExports, useExports } from '@/features/exports';
import { Disclosure, Editing, LinkButton, QueryView, Section } from '@/ui';
import { noticePath, openOf, pathOf, useDefects } from './api';
import styles from './defects.module.css';
import { Standing } from './Standing';
import { useWords } from './useWords';

/** A vendor's open defects and the notices written to it, for its panel. */
export function VendorDefects({ vendorId }: { vendorId: string }) {
  const { t } = useTranslation('defects');
  const { nameOf } = useWords();
  const query = useDefects();
  const { data: notices = [] } = useExports('defect_notice', { vendorId });
  const open = openOf(query.data ?? [], vendorId);
  return (
    <Section
      level={3}
      title={t('vendor.title')}
      actions={
        open.length > 0 && (
          <Editing>
            <LinkButton size="sm" variant="ghost" icon={Mail} href={noticePath(vendorId)}>
              {t('notice.write')}
            </LinkButton>
          </Editing>
        )
      }
    >
      <QueryView query={query}>
        {() =>
          open.length === 0 ? (
            <p className={styles.muted}>{t('vendor.none')}</p>
          ) : (
            <ul className={styles.brief}>
              {open.map((defect) => (
                <li key={defect.id}>
                  <Link to={pathOf(defect.id)}>{nameOf(defect)}</Link>
                  <Standing defect={defect} />
                </li>
              ))}
            </ul>
          )
        }
      </QueryView>
      {notices.length > 0 && (
        <Disclosure title={t('notice.kept', { count: notices.length })}>
          <KeptExports exports={notices} />
        </Disclosure>
      )}
    </Section>
  );
}
