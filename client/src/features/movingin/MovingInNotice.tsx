import { X } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { usePreferences, useSetPreference } from '@/features/account';
import { IconButton, Notice } from '@/ui';
import { useMovingInReport } from './api';
import styles from './movingIn.module.css';

const DISMISSED = 'movingIn.dismissed';

/** Leads each admin to the report, until they hide it. */
export function MovingInNotice() {
  const { t } = useTranslation('movingIn');
  const report = useMovingInReport().data;
  const preferences = usePreferences().data;
  const setPreference = useSetPreference();
  if (!report || !preferences || preferences[DISMISSED]) return null;

  const count = report.findings.filter(({ part }) => part === 'to_check').length;
  return (
    <div className={styles.notice}>
      <Notice tone="success">
        <p>
          {t('notice')} {count > 0 && t('toCheck', { count })} <Link to="/settings/moving-in">{t('read')}</Link>
        </p>
        <IconButton
          size="sm"
          icon={X}
          label={t('dismiss')}
          onPress={() => setPreference({ key: DISMISSED, value: 'true' })}
        />
      </Notice>
    </div>
  );
}
