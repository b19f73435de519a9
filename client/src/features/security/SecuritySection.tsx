import { useTranslation } from 'react-i18next';
import { Section, Stack } from '@/ui';
import { Devices } from './devices/Devices';
import { SecondFactor } from './secondfactor/SecondFactor';
import { Tokens } from './tokens/Tokens';

export function SecuritySection() {
  const { t } = useTranslation(['security', 'settings']);
  return (
    <Section title={t('settings:security.title')} description={t('intro')}>
      <Stack gap={8}>
        <SecondFactor />
        <Devices />
        <Tokens />
      </Stack>
    </Section>
  );
}
