import { useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { signOutGuard } from '@/features/account';
import { ConfirmDialog } from '@/ui';
import type { OutboxItem } from './item';
import { amend } from './shelf';

/** While it is rendered, signing out asks first, and then takes what is unsent off the device. */
export function SignOutWarning({ items }: { items: OutboxItem[] }) {
  const { t } = useTranslation('outbox');
  const [asked, setAsked] = useState<{ signOut: () => Promise<void> }>();

  useEffect(() => {
    signOutGuard.set((signOut) => setAsked({ signOut }));
    return () => signOutGuard.set(null);
  }, []);

  async function confirm() {
    await asked?.signOut();
    await Promise.all(items.map(({ id }) => amend(id, () => null)));
  }

  return (
    asked && (
      <ConfirmDialog
        title={t('signOut.title')}
        confirmLabel={t('signOut.confirm')}
        onConfirm={confirm}
        onClose={() => setAsked(undefined)}
      >
        {t('signOut.text', { count: items.length })}
      </ConfirmDialog>
    )
  );
}
