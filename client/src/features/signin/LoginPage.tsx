import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Navigate, useSearchParams } from 'react-router';
import { useAuth } from '@/features/account';
import { Checkbox, Form, Notice, PasswordField, SubmitButton, TextField } from '@/ui';
import { useArrival } from './arrival';
import { CodeStep } from './CodeStep';
import { Countdown } from './Countdown';
import { Entrance } from './Entrance';
import { ForgottenPassword } from './ForgottenPassword';
import { asRefusal } from './provider';
import { ProviderChoice } from './ProviderChoice';
import { useLoginSteps } from './useLoginSteps';

export function LoginPage() {
  const { t } = useTranslation('signin');
  const { user, setupRequired } = useAuth();
  const { from = '/', ready } = useArrival();
  const refusal = useSearchParams()[0].get('error');
  const steps = useLoginSteps();
  const [email, setEmail] = useState(ready?.email ?? '');
  const [password, setPassword] = useState('');
  const [hasTried, setTried] = useState(false);

  function submit() {
    setTried(true);
    return steps.sendPassword(email.trim(), password);
  }

  if (setupRequired) return <Navigate to="/setup" replace />;
  if (user) return <Navigate to={from} replace />;
  if (steps.needsCode) {
    return (
      <Entrance title={t('code.title')} intro={t('code.intro', { email: email.trim() })}>
        <CodeStep steps={steps} />
      </Entrance>
    );
  }
  return (
    <Entrance title={t('login.title')} intro={t('login.intro')}>
      {ready && !hasTried && <Notice tone="success">{t(`login.ready.${ready.what}`)}</Notice>}
      {refusal && !hasTried && <Notice tone="danger">{t(`provider.refusals.${asRefusal(refusal)}`)}</Notice>}
      <Form onSubmit={submit}>
        {steps.hasTimedOut && <Notice tone="warning">{t('code.timedOut')}</Notice>}
        {steps.isPaused && <Countdown seconds={steps.secondsLeft} />}
        <TextField
          name="email"
          label={t('email')}
          type="email"
          autoComplete="username"
          isRequired
          autoFocus={!email}
          value={email}
          onChange={setEmail}
        />
        <PasswordField
          name="password"
          label={t('password')}
          autoComplete="current-password"
          autoFocus={!!email}
          value={password}
          onChange={setPassword}
        />
        <Checkbox label={t('login.remember')} value={steps.remember} onChange={steps.setRemember} />
        <SubmitButton isDisabled={steps.isPaused}>{t('login.submit')}</SubmitButton>
      </Form>
      <ProviderChoice destination={from} />
      <ForgottenPassword email={email} />
    </Entrance>
  );
}
