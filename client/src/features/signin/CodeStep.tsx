import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Button, Form, Row, SubmitButton, TextField } from '@/ui';
import { Countdown } from './Countdown';
import type { LoginSteps } from './useLoginSteps';

/** The field takes either kind of code. The choice only explains it, and gives a phone the right keyboard. */
export function CodeStep({ steps }: { steps: LoginSteps }) {
  const { t } = useTranslation('signin');
  const [kind, setKind] = useState<'app' | 'recovery'>('app');
  const [code, setCode] = useState('');
  const other = kind === 'app' ? 'recovery' : 'app';
  return (
    <Form onSubmit={() => steps.sendCode(code.replace(/\s/g, ''))}>
      {steps.isPaused && <Countdown seconds={steps.secondsLeft} />}
      <TextField
        key={kind}
        name="code"
        label={t(`code.${kind}.label`)}
        description={t(`code.${kind}.hint`)}
        inputMode={kind === 'app' ? 'numeric' : 'text'}
        autoComplete="one-time-code"
        isRequired
        autoFocus
        value={code}
        onChange={setCode}
      />
      <SubmitButton isDisabled={steps.isPaused}>{t('login.submit')}</SubmitButton>
      <Row justify="space-between">
        <Button variant="ghost" size="sm" onPress={steps.goBack}>
          {t('code.back')}
        </Button>
        <Button variant="ghost" size="sm" onPress={() => setKind(other)}>
          {t(`code.${other}.use`)}
        </Button>
      </Row>
    </Form>
  );
}
