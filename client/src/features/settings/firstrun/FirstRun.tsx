import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth, usePreferences, useSetPreference } from '@/features/account';
import { usePeople, useProjectChanges, useSettings } from '@/features/project';
import { Button, Form, Picker, Row, Section, SubmitButton, toast } from '@/ui';
import { useRegions } from '../calendar/api';
import { RegionFields } from '../calendar/RegionFields';
import { zoneOption, zoneOptions } from '../project/timeZones';
import styles from './FirstRun.module.css';
import { guessCountry } from './guessCountry';

const ANSWERED = 'firstRun';
const MONDAY_TO_FRIDAY = [1, 2, 3, 4, 5];

/** For a house in which nothing has been entered: offers its first administrator a calendar, until they answer. */
export function FirstRun() {
  const { isAdmin } = useAuth();
  const preferences = usePreferences().data;
  const setPreference = useSetPreference();
  const hasNoCalendar = useSettings().data?.calendar === null;
  const isAlone = usePeople().data?.length === 1;
  const countries = useRegions().data;

  if (!isAdmin || !isAlone || !hasNoCalendar || !preferences || preferences[ANSWERED] || !countries) return null;
  return (
    <Proposal
      countries={countries.map(({ code }) => code)}
      onAnswered={() => setPreference({ key: ANSWERED, value: 'answered' })}
    />
  );
}

function Proposal({ countries, onAnswered }: { countries: string[]; onAnswered: () => void }) {
  const { t } = useTranslation('settings');
  const { updateSettings } = useProjectChanges();
  const [timeZone, setTimeZone] = useState(() => Intl.DateTimeFormat().resolvedOptions().timeZone);
  const [holidayRegion, setRegion] = useState(() => guessCountry(countries, timeZone, navigator.languages) ?? null);

  async function accept() {
    await updateSettings({ timeZone, calendar: { workingDays: MONDAY_TO_FRIDAY, holidayRegion, closures: [] } });
    onAnswered();
    toast.show(t('firstRun.accepted'));
  }

  return (
    <div className={styles.proposal}>
      <Section title={t('firstRun.title')} description={t('firstRun.text')}>
        <Form onSubmit={accept}>
          <div className={styles.fields}>
            <Picker
              name="timeZone"
              label={t('project.timeZone')}
              isRequired
              options={zoneOptions()}
              value={zoneOption(timeZone)}
              onChange={(option) => option && setTimeZone(option.id)}
            />
            <RegionFields value={holidayRegion} onChange={setRegion} />
          </div>
          <Row>
            <SubmitButton>{t('firstRun.accept')}</SubmitButton>
            <Button variant="ghost" onPress={onAnswered}>
              {t('firstRun.decline')}
            </Button>
          </Row>
        </Form>
      </Section>
    </div>
  );
}
