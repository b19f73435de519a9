import type { Settings } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useProjectChanges, useSettings } from '@/features/project';
import { RegionFields, useRegions, zoneOption, zoneOptions } from '@/features/settings';
import { useTemplateDraft } from '@/features/templates';
import { useFormDraft } from '@/lib';
import { DateField, Form, Picker, QueryView, Row, Stack, SubmitButton, TextField } from '@/ui';
import { guessCountry } from './guessCountry';
import styles from './guide.module.css';
import { StepActions, type StepProps } from './StepActions';

const UNNAMED = 'Cornerstone';
const WORKING_WEEK = { workingDays: [1, 2, 3, 4, 5], closures: [] };

export function HouseStep({ onNext }: StepProps) {
  const settings = useSettings();
  const countries = useRegions().data?.map(({ code }) => code) ?? [];
  return (
    <QueryView query={settings}>
      {(stored) => <HouseForm stored={stored} countries={countries} onNext={onNext} />}
    </QueryView>
  );
}

/** Until a calendar is stored, the browser knows better than the server where the house stands. */
function placeOf({ calendar, timeZone }: Settings, countries: string[]) {
  if (calendar) return { timeZone, holidayRegion: calendar.holidayRegion };
  const here = Intl.DateTimeFormat().resolvedOptions().timeZone;
  return { timeZone: here, holidayRegion: guessCountry(countries, here, navigator.languages) ?? null };
}

function HouseForm({ stored, countries, onNext }: StepProps & { stored: Settings; countries: string[] }) {
  const { t } = useTranslation(['starting', 'settings', 'templates']);
  const { updateSettings } = useProjectChanges();
  const template = useTemplateDraft();
  const { values, change, discard } = useFormDraft('start.house', {
    projectName: stored.projectName === UNNAMED ? '' : stored.projectName,
    ...placeOf(stored, countries),
  });
  const { projectName, timeZone, holidayRegion } = values;

  async function submit() {
    await updateSettings({
      projectName: projectName.trim() || t('house.unnamed'),
      timeZone,
      calendar: { ...(stored.calendar ?? WORKING_WEEK), holidayRegion },
    });
    discard();
    onNext();
  }

  return (
    <Form onSubmit={submit}>
      <TextField
        name="projectName"
        label={t('settings:project.name')}
        placeholder={t('house.unnamed')}
        value={projectName}
        onChange={(projectName) => change({ projectName })}
      />
      <Stack gap={2}>
        <RegionFields value={holidayRegion} onChange={(holidayRegion) => change({ holidayRegion })} />
        <p className={styles.muted}>{t('house.workingDays')}</p>
      </Stack>
      <Row equal gap={3} align="start">
        <DateField
          isRequired
          name="startOn"
          label={t('templates:startOn')}
          description={t('house.startOnHint')}
          value={template.values.startOn}
          onChange={(startOn) => template.change({ startOn })}
        />
        <Picker
          isRequired
          name="timeZone"
          label={t('settings:project.timeZone')}
          options={zoneOptions()}
          value={zoneOption(timeZone)}
          onChange={(option) => option && change({ timeZone: option.id })}
        />
      </Row>
      <StepActions onSkip={onNext}>
        <SubmitButton>{t('next')}</SubmitButton>
      </StepActions>
    </Form>
  );
}
