import type { TotpSetup } from '@cornerstone/contracts';
import { Smartphone } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useIsPhone } from '@/lib';
import { Copyable, Disclosure, Form, FormActions, LinkButton, TextField } from '@/ui';
import styles from './secondfactor.module.css';

interface Props {
  setup: TotpSetup;
  onSubmit: (code: string) => unknown;
  onCancel: () => void;
}

export function Pairing({ setup, onSubmit, onCancel }: Props) {
  const { t } = useTranslation('security');
  const isPhone = useIsPhone();
  const [code, setCode] = useState('');
  const qrCode = <img className={styles.qrCode} src={setup.qrCode} alt={t('pairing.qrCode')} />;
  const key = <Copyable label={t('pairing.key')} text={setup.secret} />;

  return (
    // Apps show the code in two groups of three.
    <Form onSubmit={() => onSubmit(code.replace(/\s/g, ''))}>
      {/* A phone cannot scan its own screen. */}
      {isPhone ? (
        <>
          <p>{t('pairing.onThisPhone')}</p>
          <LinkButton icon={Smartphone} href={setup.otpauthUrl}>
            {t('pairing.open')}
          </LinkButton>
          {key}
          <Disclosure title={t('pairing.otherDevice')}>{qrCode}</Disclosure>
        </>
      ) : (
        <>
          <p>{t('pairing.scan')}</p>
          {qrCode}
          {key}
        </>
      )}
      <TextField
        name="code"
        label={t('pairing.code')}
        inputMode="numeric"
        autoComplete="one-time-code"
        isRequired
        autoFocus={!isPhone}
        value={code}
        onChange={setCode}
      />
      <FormActions onCancel={onCancel}>{t('factor.turnOn')}</FormActions>
    </Form>
  );
}
