import type { LineDriver, WorkDriver } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { recordPath, useFormat } from '@/lib';
import { LinkRow, LinkRows, Section } from '@/ui';
import styles from './forecast.module.css';

export function WorkDrivers({ drivers }: { drivers: WorkDriver[] }) {
  const { t } = useTranslation('forecast');
  return (
    <Section title={t('work.title')} description={t('work.text')}>
      <LinkRows>
        {drivers.map(({ id, title, vendor, durationDays, pessimisticDays, addedDays, nextStep }) => (
          <LinkRow
            key={id}
            href={recordPath('work_item', id)}
            title={title}
            figure={t('work.added', { count: addedDays })}
            detail={t('work.range', { count: durationDays, worst: pessimisticDays })}
          >
            <NextStep>{t(`work.steps.${nextStep}`, { who: vendor?.name ?? t('work.whoever') })}</NextStep>
          </LinkRow>
        ))}
      </LinkRows>
    </Section>
  );
}

export function LineDrivers({ drivers }: { drivers: LineDriver[] }) {
  const { t } = useTranslation('forecast');
  const format = useFormat();
  return (
    <Section title={t('lines.title')} description={t('lines.text')}>
      <LinkRows>
        {drivers.map(({ id, description, ownerType, ownerId, ownerName, expectedCost, atStake, nextStep }) => (
          <LinkRow
            key={id}
            href={recordPath(ownerType, ownerId)}
            title={description && description !== ownerName ? `${ownerName}: ${description}` : ownerName}
            figure={`+${format.money(atStake, 'whole')}`}
            detail={t('lines.expected', { amount: format.money(expectedCost, 'whole') })}
          >
            <NextStep>{t(`lines.steps.${nextStep}`)}</NextStep>
          </LinkRow>
        ))}
      </LinkRows>
    </Section>
  );
}

const NextStep = ({ children }: { children: string }) => <span className={styles.nextStep}>{children}</span>;
