import type { MilestoneChance } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { recordPath, useFormat } from '@/lib';
import { LinkRow, LinkRows, Section } from '@/ui';
import { useChance } from './useChance';

export function MilestoneChances({ milestones }: { milestones: MilestoneChance[] }) {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  const chance = useChance();
  const openFirst = milestones.toSorted(
    (a, b) => Number(a.isCompleted) - Number(b.isCompleted) || a.targetDate.localeCompare(b.targetDate),
  );
  return (
    <Section title={t('milestones.title')} description={t('milestones.text')}>
      <LinkRows>
        {openFirst.map(({ id, title, targetDate, isCompleted, chanceOnTime, p80 }) => (
          <LinkRow
            key={id}
            href={recordPath('milestone', String(id))}
            title={title}
            figure={isCompleted ? t('milestones.reached', { date: format.date(p80) }) : chance(chanceOnTime)}
            detail={!isCompleted && t('milestones.dates', { target: format.date(targetDate), date: format.date(p80) })}
            tone={chanceOnTime < 0.5 ? 'warning' : undefined}
          />
        ))}
      </LinkRows>
    </Section>
  );
}
