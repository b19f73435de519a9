import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { Badge, Button, Dialog, Notice, QueryView, Roster, RosterItem, Section, toast } from '@/ui';
import { useSecondFactor, useSecurityChanges } from '../api';
import { PasswordCheck } from './PasswordCheck';
import { SetUpDialog } from './SetUpDialog';

const FEW_CODES = 2;

export function SecondFactor() {
  const { t } = useTranslation('security');
  const hasPassword = useAuth().user?.authProvider === 'local';
  return (
    <Section level={3} title={t('factor.title')} description={t(hasPassword ? 'factor.intro' : 'factor.byProvider')}>
      {hasPassword && <AuthenticatorApp />}
    </Section>
  );
}

function AuthenticatorApp() {
  const { t } = useTranslation('security');
  const state = useSecondFactor();
  const { endSecondFactor } = useSecurityChanges();
  const [dialog, setDialog] = useState<'on' | 'off'>();
  const close = () => setDialog(undefined);

  async function turnOff(password: string) {
    await endSecondFactor(password);
    toast.show(t('factor.turnedOff'));
    close();
  }

  return (
    <>
      <QueryView query={state}>
        {({ enabled, recoveryCodesLeft }) => (
          <>
            <Roster>
              <RosterItem
                name={t('factor.app')}
                badges={<Badge tone={enabled ? 'success' : 'neutral'}>{t(enabled ? 'factor.on' : 'factor.off')}</Badge>}
                detail={enabled ? t('factor.codesLeft', { count: recoveryCodesLeft }) : t('factor.passwordOnly')}
              >
                <Button variant={enabled ? 'secondary' : 'primary'} onPress={() => setDialog(enabled ? 'off' : 'on')}>
                  {t(enabled ? 'factor.turnOff' : 'factor.turnOn')}
                </Button>
              </RosterItem>
            </Roster>
            {enabled && recoveryCodesLeft <= FEW_CODES && <Notice tone="warning">{t('factor.fewCodes')}</Notice>}
          </>
        )}
      </QueryView>
      {dialog === 'on' && <SetUpDialog onClose={close} />}
      {dialog === 'off' && (
        <Dialog title={t('factor.offTitle')} onClose={close}>
          <p>{t('factor.offEffect')}</p>
          <PasswordCheck action={t('factor.turnOff')} variant="danger" onSubmit={turnOff} onCancel={close} />
        </Dialog>
      )}
    </>
  );
}
