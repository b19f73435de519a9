import type { Device } from '@cornerstone/contracts';
import Bowser from 'bowser';
import { LogOut } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useSignOut } from '@/features/account';
import { dateOf, useFormat } from '@/lib';
import { Badge, Button, ConfirmDialog, QueryView, Roster, RosterItem, Row, Section, toast } from '@/ui';
import { useDevices, useSecurityChanges } from '../api';

export function Devices() {
  const { t } = useTranslation('security');
  const devices = useDevices();
  const signOutEverywhere = useSignOut({ everywhere: true });
  const [isAsking, setAsking] = useState(false);
  return (
    <Section level={3} title={t('devices.title')} description={t('devices.intro')}>
      <QueryView query={devices}>
        {(all) => (
          <Roster>
            {[...all.filter(({ current }) => current), ...all.filter(({ current }) => !current)].map((device) => (
              <DeviceRow key={device.id} device={device} />
            ))}
          </Roster>
        )}
      </QueryView>
      <Row>
        <Button icon={LogOut} onPress={() => setAsking(true)}>
          {t('devices.everywhere')}
        </Button>
      </Row>
      {isAsking && (
        <ConfirmDialog
          title={t('devices.everywhereTitle')}
          confirmLabel={t('devices.everywhere')}
          onConfirm={signOutEverywhere}
          onClose={() => setAsking(false)}
        >
          {t('devices.everywhereEffect')}
        </ConfirmDialog>
      )}
    </Section>
  );
}

function DeviceRow({ device }: { device: Device }) {
  const { t } = useTranslation('security');
  const format = useFormat();
  const { signOutDevice } = useSecurityChanges();
  const { browser, system } = recognise(device.userAgent);
  const name = browser && system ? t('devices.name', { browser, system }) : (browser ?? system ?? t('devices.unknown'));
  const since = t('devices.since', { date: format.date(dateOf(device.createdAt)) });

  async function signOut() {
    await signOutDevice(device.id);
    toast.show(t('devices.signedOut', { name }));
  }

  if (device.current) {
    return <RosterItem name={name} badges={<Badge tone="accent">{t('devices.current')}</Badge>} detail={since} />;
  }
  return (
    <RosterItem name={name} detail={`${since} · ${t('lastUsed', { when: format.moment(device.lastSeenAt) })}`}>
      <Button size="sm" aria-label={t('devices.signOutNamed', { name })} onPress={signOut}>
        {t('devices.signOut')}
      </Button>
    </RosterItem>
  );
}

/** Bowser throws on an empty text, and gives an empty name for what it does not know. */
function recognise(userAgent: string | null): { browser?: string; system?: string } {
  if (!userAgent) return {};
  const { browser, os } = Bowser.parse(userAgent);
  const known = (name?: string) => (name === '' ? undefined : name);
  return { browser: known(browser.name), system: known(os.name) };
}
