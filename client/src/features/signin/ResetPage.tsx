import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { useAuth, useForgetUser } from '@/features/account';
import { api, unwrap } from '@/lib';
import { Form, SubmitButton, toast } from '@/ui';
import type { Arrival } from './arrival';
import { LinkEntrance } from './LinkEntrance';
import { NewPasswordField } from './NewPasswordField';

const check = (token: string) => unwrap(api.POST('/api/auth/password-reset/check', { body: { token } }));

export function ResetPage() {
  return (
    <LinkEntrance kind="reset" check={check}>
      {({ email }, token) => <ResetForm email={email} token={token} />}
    </LinkEntrance>
  );
}

function ResetForm({ email, token }: { email: string; token: string }) {
  const { t } = useTranslation('joining');
  const { user } = useAuth();
  const forgetUser = useForgetUser();
  const navigate = useNavigate();
  const [password, setPassword] = useState('');

  async function submit() {
    await unwrap(api.POST('/api/auth/password-reset', { body: { token, password } }));
    // The account's logins have ended. Someone else who is signed in here stays so, and skips the login page.
    if (user?.email === email) forgetUser();
    else if (user) toast.show(t('reset.done', { email }));
    const state: Arrival = { ready: { what: 'password', email } };
    await navigate('/login', { replace: true, state });
  }

  return (
    <Form onSubmit={submit}>
      <p>{t('reset.for', { email })}</p>
      {/* Tells a password manager whose password this is. */}
      <input hidden readOnly autoComplete="username" value={email} />
      <NewPasswordField autoFocus value={password} onChange={setPassword} />
      <SubmitButton>{t('reset.submit')}</SubmitButton>
    </Form>
  );
}
