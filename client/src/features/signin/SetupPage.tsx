import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Navigate } from 'react-router';
import { useAuth, useSetUp } from '@/features/account';
import { useDraft } from '@/lib';
import { Form, SubmitButton, TextField, toast } from '@/ui';
import type { Arrival } from './arrival';
import { Entrance } from './Entrance';
import { NewPasswordField } from './NewPasswordField';
import { staysSignedIn } from './remember';

export function SetupPage() {
  const { t } = useTranslation('signin');
  const { user, setupRequired } = useAuth();
  const setUp = useSetUp();
  const [displayName, setDisplayName] = useDraft('setup.name');
  const [email, setEmail] = useDraft('setup.email');
  const [password, setPassword] = useState('');
  const [arrival, setArrival] = useState<Arrival>({});

  async function submit() {
    const account = { displayName: displayName.trim(), email: email.trim(), password };
    if (await setUp(account, staysSignedIn())) setArrival({ ready: { what: 'account', email: account.email } });
    else toast.error(t('setup.alreadyDone'));
    setDisplayName('');
    setEmail('');
  }

  if (user) return <Navigate to="/" replace />;
  if (!setupRequired || arrival.ready) return <Navigate to="/login" replace state={arrival} />;
  return (
    <Entrance title={t('setup.title')} intro={t('setup.intro')}>
      <Form onSubmit={submit}>
        <TextField
          name="displayName"
          label={t('name')}
          autoComplete="name"
          isRequired
          autoFocus
          value={displayName}
          onChange={setDisplayName}
        />
        <TextField
          name="email"
          label={t('email')}
          type="email"
          autoComplete="username"
          isRequired
          value={email}
          onChange={setEmail}
        />
        <NewPasswordField value={password} onChange={setPassword} />
        <SubmitButton>{t('setup.submit')}</SubmitButton>
      </Form>
    </Entrance>
  );
}
