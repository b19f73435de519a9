import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { isLanguage } from '@/i18n';
import { QueryView, SegmentedControl } from '@/ui';
import { useChooseDigest, useDigest } from './api';

const FREQUENCIES = ['never', 'daily', 'weekly'] as const;

export function DigestChooser() {
  const { t, i18n } = useTranslation('mail');
  const to = useAuth().user?.email ?? '';
  const digest = useDigest();
  const { mutate: choose, isPending, variables } = useChooseDigest();
  const language = isLanguage(i18n.language) ? i18n.language : 'en';
  return (
    <QueryView query={digest}>
      {(stored) => {
        const { frequency } = isPending ? variables : stored;
        return (
          <SegmentedControl
            showLabel
            label={t('digest.label')}
            description={t(`digest.${frequency}.effect`, { to })}
            value={frequency}
            onChange={(chosen) => choose({ frequency: chosen, language })}
            options={FREQUENCIES.map((id) => ({ id, label: t(`digest.${id}.name`) }))}
          />
        );
      }}
    </QueryView>
  );
}
