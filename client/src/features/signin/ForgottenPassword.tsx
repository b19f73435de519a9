import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { api, unwrap } from '@/lib';
import { Disclosure, Form, Notice, Stack, SubmitButton, TextField } from '@/ui';
import styles from './Entrance.module.css';

export function ForgottenPassword({ email }: { email: string }) {
  const { t } = useTranslation('signin');
  const { resetByMail } = useAuth();
  const [isOpen, setOpen] = useState(false);
  return (
    <Disclosure title={t('forgot.title')} isExpanded={isOpen} onExpandedChange={setOpen}>
      <Stack gap={4}>
        {resetByMail && isOpen && <LinkRequest suggested={email} />}
        <Stack gap={2} className={styles.aside}>
          <p>{t(resetByMail ? 'forgot.ifNone' : 'forgot.askAdmin')}</p>
          <p>{t('forgot.onServer')}</p>
          <code>cornerstone reset-password {t('forgot.address')}</code>
        </Stack>
      </Stack>
    </Disclosure>
  );
}

function LinkRequest({ suggested }: { suggested: string }) {
  const { t } = useTranslation('signin');
  const [email, setEmail] = useState(suggested);
  const [askedFor, setAskedFor] = useState<string>();

  async function ask() {
    const body = { email: email.trim() };
    await unwrap(api.POST('/api/auth/password-reset/request', { body }));
    setAskedFor(body.email);
  }

  return (
    <Form onSubmit={ask}>
      <TextField
        name="email"
        label={t('forgot.sendTo')}
        type="email"
        autoComplete="username"
        isRequired
        value={email}
        onChange={setEmail}
      />
      <SubmitButton>{t('forgot.send')}</SubmitButton>
      {askedFor && <Notice tone="success">{t('forgot.asked', { email: askedFor })}</Notice>}
    </Form>
  );
}
