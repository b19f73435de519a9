import type { TotpSetup } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog } from '@/ui';
import { useSecurityChanges } from '../api';
import { Pairing } from './Pairing';
import { PasswordCheck } from './PasswordCheck';
import { RecoveryCodesDialog } from './RecoveryCodesDialog';

/** Three steps: the password, pairing the app, the recovery codes. */
export function SetUpDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation('security');
  const { beginSecondFactor, confirmSecondFactor } = useSecurityChanges();
  const [setup, setSetup] = useState<TotpSetup>();
  const [codes, setCodes] = useState<string[]>();

  if (codes) return <RecoveryCodesDialog codes={codes} onClose={onClose} />;
  return (
    <Dialog title={t('factor.onTitle')} onClose={onClose}>
      {setup ? (
        <Pairing
          setup={setup}
          onSubmit={async (code) => setCodes((await confirmSecondFactor(code)).recoveryCodes)}
          onCancel={onClose}
        />
      ) : (
        <>
          <p>{t('factor.needs')}</p>
          <PasswordCheck
            action={t('factor.next')}
            onSubmit={async (password) => setSetup(await beginSecondFactor(password))}
            onCancel={onClose}
          />
        </>
      )}
    </Dialog>
  );
}
