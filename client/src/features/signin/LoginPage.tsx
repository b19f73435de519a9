import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Navigate } from 'react-router';
import { useAuth } from '@/features/account';
import { Form, Notice, PasswordField, SubmitButton, TextField } from '@/ui';
import { useArrival } from './arrival';
import { Countdown } from './Countdown';
import { Entrance } from './Entrance';
import { useThrottledSignIn } from './useThrottledSignIn';

export function LoginPage() {
  const { t } = useTranslation('signin');
  const { user, setupRequired } = useAuth();
  const { from = '/', newAccount } = useArrival();
  const { signIn, isPaused, secondsLeft } = useThrottledSignIn();
  const [email, setEmail] = useState(newAccount ?? '');
  const [password, setPassword] = useState('');
  const [hasTried, setTried] = useState(false);

  function submit() {
    setTried(true);
    return signIn({ email: email.trim(), password });
  }

  if (setupRequired) return <Navigate to="/setup" replace />;
  if (user) return <Navigate to={from} replace />;
  return (
    <Entrance title={t('login.title')} intro={t('login.intro')}>
      {newAccount && !hasTried && <Notice tone="success">{t('login.accountCreated')}</Notice>}
      <Form onSubmit={submit}>
        {isPaused && <Countdown seconds={secondsLeft} />}
        <TextField
          name="email"
          label={t('email')}
          type="email"
          autoComplete="username"
          isRequired
          autoFocus={!newAccount}
          value={email}
          onChange={setEmail}
        />
        <PasswordField
          name="password"
          label={t('password')}
          autoComplete="current-password"
          autoFocus={!!newAccount}
          value={password}
          onChange={setPassword}
        />
        <SubmitButton isDisabled={isPaused}>{t('login.submit')}</SubmitButton>
      </Form>
    </Entrance>
  );
}
