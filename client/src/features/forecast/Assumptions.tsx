import type { Forecast } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Section } from '@/ui';
import styles from './forecast.module.css';

export function Assumptions({ assumptions }: Pick<Forecast, 'assumptions'>) {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  const { runs, uncertainItems, uncertainLines, fixedItems, optimisticFactor, pessimisticFactor } = assumptions;
  return (
    <Section title={t('assumptions.title')}>
      <ul className={styles.points}>
        <li>{t('assumptions.runs', { runs, items: uncertainItems, lines: uncertainLines })}</li>
        <li>
          {t('assumptions.durations', {
            less: format.percent(1 - optimisticFactor),
            more: format.percent(pessimisticFactor - 1),
          })}
        </li>
        {fixedItems > 0 && <li>{t('assumptions.fixed', { count: fixedItems })}</li>}
        <li>{t('assumptions.costs')}</li>
        <li>{t('assumptions.together')}</li>
        {assumptions.usesExperience && <li>{t('assumptions.experience')}</li>}
        <li>{t('assumptions.unknown')}</li>
        <li>{t('assumptions.untested')}</li>
      </ul>
    </Section>
  );
}
