import type { Experience } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { InlineCheckbox, Section } from '@/ui';
import { useSaveForecastSettings } from './api';
import styles from './forecast.module.css';

export function ExperienceSection({ experience, isUsed }: { experience: Experience; isUsed: boolean }) {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  const save = useSaveForecastSettings();
  const { work, cost, needed } = experience;

  function verdict(kind: 'work' | 'cost') {
    const { factor } = experience[kind];
    if (factor === null) return t(`experience.${kind}.tooFew`, { needed });
    const direction = factor > 1 ? 'more' : factor < 1 ? 'less' : 'same';
    return t(`experience.${kind}.${direction}`, { percent: format.percent(Math.abs(factor - 1)) });
  }

  return (
    <Section title={t('experience.title')} description={t('experience.text')}>
      <div>
        <p className={styles.answer}>{verdict('work')}</p>
        {work.count > 0 && (
          <p className={styles.remark}>
            {t('experience.work.basis', { count: work.count, planned: work.plannedDays, actual: work.actualDays })}
          </p>
        )}
      </div>
      <div>
        <p className={styles.answer}>{verdict('cost')}</p>
        {cost.count > 0 && (
          <p className={styles.remark}>
            {t('experience.cost.basis', {
              count: cost.count,
              planned: format.money(cost.planned, 'whole'),
              actual: format.money(cost.actual, 'whole'),
            })}
          </p>
        )}
      </div>
      {(isUsed || work.factor !== null || cost.factor !== null) && (
        <InlineCheckbox
          label={t('experience.apply')}
          value={isUsed}
          onSave={(usesExperience) => save({ usesExperience })}
        />
      )}
    </Section>
  );
}
