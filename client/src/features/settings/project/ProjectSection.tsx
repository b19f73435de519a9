import type { Settings } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { useProjectChanges, useSettings } from '@/features/project';
import { useFormat } from '@/lib';
import { InlineNumber, InlinePicker, InlineText, QueryView, Section } from '@/ui';
import { Setting, SettingList } from '../Setting';
import { zoneOption, zoneOptions } from './timeZones';

export function ProjectSection() {
  const { t } = useTranslation('settings');
  const { isAdmin } = useAuth();
  return (
    <Section title={t('project.title')} description={isAdmin ? t('project.hint') : t('adminOnly')}>
      <QueryView query={useSettings()}>{(settings) => <Fields settings={settings} />}</QueryView>
    </Section>
  );
}

function Fields({ settings }: { settings: Settings }) {
  const { t } = useTranslation('settings');
  const format = useFormat();
  const { updateSettings } = useProjectChanges();
  const { isAdmin } = useAuth();
  const readOnly = (text: string | null) => (isAdmin ? undefined : (text ?? '–'));
  const zone = zoneOption(settings.timeZone);

  return (
    <SettingList>
      <Setting name={t('project.name')}>
        {readOnly(settings.projectName) ?? (
          <InlineText
            label={t('project.name')}
            hideLabel
            isRequired
            value={settings.projectName}
            onSave={(projectName) => updateSettings({ projectName })}
          />
        )}
      </Setting>
      <Setting name={t('project.owner')}>
        {readOnly(settings.ownerName) ?? (
          <InlineText
            label={t('project.owner')}
            hideLabel
            value={settings.ownerName}
            onSave={(ownerName) => updateSettings({ ownerName })}
          />
        )}
      </Setting>
      <Setting name={t('project.address')}>
        {readOnly(settings.address) ?? (
          <InlineText
            label={t('project.address')}
            hideLabel
            multiline
            value={settings.address}
            onSave={(address) => updateSettings({ address })}
          />
        )}
      </Setting>
      <Setting name={t('project.timeZone')} hint={t('project.timeZoneHint')}>
        {readOnly(zone.label) ?? (
          <InlinePicker
            label={t('project.timeZone')}
            hideLabel
            isRequired
            options={zoneOptions()}
            value={zone}
            onSave={(option) => option && updateSettings({ timeZone: option.id })}
          />
        )}
      </Setting>
      <Setting name={t('project.vatRate')} hint={t('project.vatRateHint')}>
        {readOnly(format.percent(settings.vatRate / 100, 2)) ?? (
          <InlineNumber
            label={t('project.vatRate')}
            hideLabel
            isRequired
            min={0}
            max={100}
            decimals={2}
            suffix="%"
            value={settings.vatRate}
            onSave={(vatRate) => updateSettings({ vatRate })}
          />
        )}
      </Setting>
    </SettingList>
  );
}
