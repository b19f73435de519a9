import { Monitor, Moon, Sun } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useAppearance } from '@/features/account';
import { today, useFormat } from '@/lib';
import { Section, SegmentedControl } from '@/ui';
import { Setting, SettingList } from '../Setting';

export function AppearanceSection() {
  const { t } = useTranslation('settings');
  const format = useFormat();
  const { theme, language, setTheme, setLanguage } = useAppearance();
  return (
    <Section title={t('appearance.title')} description={t('appearance.hint')}>
      <SettingList>
        <Setting name={t('appearance.theme')}>
          <SegmentedControl
            label={t('appearance.theme')}
            value={theme}
            onChange={setTheme}
            options={[
              { id: 'system', label: t('appearance.system'), icon: Monitor },
              { id: 'light', label: t('appearance.light'), icon: Sun },
              { id: 'dark', label: t('appearance.dark'), icon: Moon },
            ]}
          />
        </Setting>
        <Setting
          name={t('appearance.language')}
          hint={t('appearance.formats', { date: format.date(today()), amount: format.money(1234.5) })}
        >
          <SegmentedControl
            label={t('appearance.language')}
            value={language}
            onChange={setLanguage}
            options={[
              { id: 'system', label: t('appearance.system') },
              { id: 'en', label: 'English' },
              { id: 'de', label: 'Deutsch' },
            ]}
          />
        </Setting>
      </SettingList>
    </Section>
  );
}
