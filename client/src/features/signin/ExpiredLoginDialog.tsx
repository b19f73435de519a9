import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth, useSignOut } from '@/features/account';
import { Button, Dialog, DialogActions, Form, PasswordField, SubmitButton } from '@/ui';
import { Countdown } from './Countdown';
import { useThrottledSignIn } from './useThrottledSignIn';

/** Asks for the password above the page, which keeps its input. Held requests go on once it is right. */
export function ExpiredLoginDialog() {
  const { t } = useTranslation(['signin', 'app']);
  const email = useAuth().user?.email ?? '';
  const { signIn, isPaused, secondsLeft } = useThrottledSignIn();
  const signOut = useSignOut();
  const [password, setPassword] = useState('');
  return (
    <Dialog title={t('expired.title')}>
      <p>{t('expired.intro', { email })}</p>
      <Form onSubmit={() => signIn({ email, password })}>
        {isPaused && <Countdown seconds={secondsLeft} />}
        {/* Tells a password manager which password is wanted. */}
        <input hidden readOnly autoComplete="username" value={email} />
        <PasswordField
          name="password"
          label={t('password')}
          autoComplete="current-password"
          autoFocus
          value={password}
          onChange={setPassword}
        />
        <DialogActions>
          <Button onPress={signOut}>{t('app:signOut')}</Button>
          <SubmitButton isDisabled={isPaused}>{t('login.submit')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
