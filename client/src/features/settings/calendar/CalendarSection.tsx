import type { SiteCalendar } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { useProjectChanges, useSettings } from '@/features/project';
import { QueryView, Section, Stack, toast } from '@/ui';
import styles from './calendar.module.css';
import { CalendarEffect } from './CalendarEffect';
import { Closures } from './Closures';
import { ComingHolidays } from './ComingHolidays';
import { RegionFields } from './RegionFields';
import { useCalendarDraft } from './useCalendarDraft';
import { WorkingDays } from './WorkingDays';

export function CalendarSection() {
  const { t } = useTranslation('settings');
  const { isAdmin } = useAuth();
  return (
    <Section title={t('calendar.title')} description={isAdmin ? t('calendar.hint') : t('adminOnly')}>
      <QueryView query={useSettings()}>
        {({ calendar }) => <CalendarEditor stored={calendar} isDisabled={!isAdmin} />}
      </QueryView>
    </Section>
  );
}

function CalendarEditor({ stored, isDisabled }: { stored: SiteCalendar | null; isDisabled: boolean }) {
  const { t } = useTranslation('settings');
  const { calendar, toStore, isChanged, change, discard } = useCalendarDraft(stored);
  const { updateSettings } = useProjectChanges();

  async function apply() {
    await updateSettings({ calendar: toStore });
    discard();
    toast.show(t('calendar.applied'));
  }

  return (
    <Stack gap={8} className={styles.editor}>
      <WorkingDays
        value={calendar.workingDays}
        onChange={(workingDays) => change({ workingDays })}
        isDisabled={isDisabled}
      />
      <Section level={3} title={t('calendar.holidays')}>
        <RegionFields
          value={calendar.holidayRegion}
          onChange={(holidayRegion) => change({ holidayRegion })}
          isDisabled={isDisabled}
        />
        {calendar.holidayRegion && <ComingHolidays region={calendar.holidayRegion} />}
      </Section>
      <Closures value={calendar.closures} onChange={(closures) => change({ closures })} isDisabled={isDisabled} />
      {isChanged && <CalendarEffect calendar={calendar} onApply={apply} onDiscard={discard} />}
    </Stack>
  );
}
