import type { User } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { useAuth, useEnter } from '@/features/account';
import { api, unwrap } from '@/lib';
import { Form, Notice, SubmitButton, TextField } from '@/ui';
import type { Arrival } from './arrival';
import { LinkEntrance } from './LinkEntrance';
import { NewPasswordField } from './NewPasswordField';
import { ProviderChoice } from './ProviderChoice';

const check = (token: string) => unwrap(api.POST('/api/auth/invitation/check', { body: { token } }));

export function JoinPage() {
  return (
    <LinkEntrance kind="join" check={check}>
      {({ email, role }, token) => <JoinForm email={email} role={role} token={token} />}
    </LinkEntrance>
  );
}

function JoinForm({ email, role, token }: Pick<User, 'email' | 'role'> & { token: string }) {
  const { t } = useTranslation(['joining', 'signin']);
  const { user } = useAuth();
  const enter = useEnter();
  const navigate = useNavigate();
  const [displayName, setDisplayName] = useState('');
  const [password, setPassword] = useState('');

  async function submit() {
    const body = { token, displayName: displayName.trim(), password };
    await unwrap(api.POST('/api/auth/invitation/accept', { body }));
    // The link is used up. Should the cookie not have been kept, the login page is the one to try again on.
    const isIn = await enter().then(
      () => true,
      () => false,
    );
    const state: Arrival = { ready: { what: 'account', email } };
    await navigate(isIn ? '/' : '/login', { replace: true, state });
  }

  return (
    <>
      {user && user.email !== email && <Notice tone="warning">{t('join.signedIn', { email: user.email })}</Notice>}
      <Form onSubmit={submit}>
        <p>{t(`join.as.${role}`, { email })}</p>
        {/* Tells a password manager whose password this is. */}
        <input hidden readOnly autoComplete="username" value={email} />
        <TextField
          name="displayName"
          label={t('signin:name')}
          autoComplete="name"
          isRequired
          autoFocus
          value={displayName}
          onChange={setDisplayName}
        />
        <NewPasswordField value={password} onChange={setPassword} />
        <SubmitButton>{t('signin:setup.submit')}</SubmitButton>
      </Form>
      <ProviderChoice destination="/" hint={t('join.providerHint')} />
    </>
  );
}
