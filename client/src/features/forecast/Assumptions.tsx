import type { Forecast, Gap } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useFormat } from '@/lib';
import { Editing, Notice, Section, Stack } from '@/ui';
import styles from './forecast.module.css';

const REMEDIES: Record<Gap, string> = {
  no_work: '/schedule?view=list#add',
  few_durations: '/schedule?view=list',
  few_links: '/schedule?view=chart',
  no_costs: '/budget?dialog=cost',
  no_funds: '/budget?dialog=funds',
};

/** Where the forecast says less than it seems to. */
export function Gaps({ gaps }: { gaps: Gap[] }) {
  const { t } = useTranslation('forecast');
  if (gaps.length === 0) return null;
  return (
    <Stack gap={2}>
      {gaps.map((gap) => (
        <Notice key={gap} tone={gap.startsWith('few') ? 'warning' : 'info'}>
          {t(`gaps.${gap}.text`)}{' '}
          <Editing>
            <Link to={REMEDIES[gap]}>{t(`gaps.${gap}.action`)}</Link>
          </Editing>
        </Notice>
      ))}
    </Stack>
  );
}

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
