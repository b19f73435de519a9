import { KeyRound } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { Button } from '@/ui';
import styles from './Entrance.module.css';
import { providerLogin } from './provider';

/** The other way in, below a form, on an installation that has one. */
export function ProviderChoice({ destination, hint }: { destination: string; hint?: string }) {
  const { t } = useTranslation('signin');
  if (!useAuth().oidcEnabled) return null;
  return (
    <div className={styles.provider}>
      <p className={styles.or}>{t('provider.or')}</p>
      <Button icon={KeyRound} onPress={() => location.assign(providerLogin(destination))}>
        {t('provider.continue')}
      </Button>
      {hint && <p className={styles.aside}>{hint}</p>}
    </div>
  );
}
