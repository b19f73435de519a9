import { KeyRound } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth, useSignOut } from '@/features/account';
import { Button, Dialog, DialogActions, Form, Notice, PasswordField, SubmitButton } from '@/ui';
import { CodeStep } from './CodeStep';
import { Countdown } from './Countdown';
import { useLoginElsewhere } from './useLoginElsewhere';
import { useLoginSteps } from './useLoginSteps';

/** Signs in again above the page, which keeps its input. Held requests go on afterwards. */
export function ExpiredLoginDialog() {
  const { t } = useTranslation(['signin', 'app']);
  const { user, oidcEnabled } = useAuth();
  const email = user?.email ?? '';
  const steps = useLoginSteps();
  const openProvider = useLoginElsewhere();
  const signOut = useSignOut();
  const [password, setPassword] = useState('');

  if (steps.needsCode) {
    return (
      <Dialog title={t('expired.title')}>
        <CodeStep steps={steps} />
      </Dialog>
    );
  }
  if (oidcEnabled && user?.authProvider === 'oidc') {
    return (
      <Dialog title={t('expired.title')}>
        <p>{t('expired.introProvider', { email })}</p>
        <DialogActions>
          <Button onPress={signOut}>{t('app:signOut')}</Button>
          <Button variant="primary" autoFocus onPress={openProvider}>
            {t('login.submit')}
          </Button>
        </DialogActions>
      </Dialog>
    );
  }
  return (
    <Dialog title={t('expired.title')}>
      <p>{t('expired.intro', { email })}</p>
      <Form onSubmit={() => steps.sendPassword(email, password)}>
        {steps.hasTimedOut && <Notice tone="warning">{t('code.timedOut')}</Notice>}
        {steps.isPaused && <Countdown seconds={steps.secondsLeft} />}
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
        {oidcEnabled && (
          <Button icon={KeyRound} onPress={openProvider}>
            {t('provider.continue')}
          </Button>
        )}
        <DialogActions>
          <Button onPress={signOut}>{t('app:signOut')}</Button>
          <SubmitButton isDisabled={steps.isPaused}>{t('login.submit')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
