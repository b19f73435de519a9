import type { User } from '@cornerstone/contracts';
import { ShieldCheck } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { Badge, RosterItem } from '@/ui';
import { PersonMenu } from './PersonMenu';
import { useRoleWords } from './useRoleWords';

export function PersonRow({ person, isLastAdmin }: { person: User; isLastAdmin: boolean }) {
  const { t } = useTranslation('people');
  const isSelf = useAuth().user?.id === person.id;
  const { words } = useRoleWords(person);
  const isActive = !person.deactivatedAt;
  return (
    <RosterItem
      name={person.displayName}
      badges={
        <>
          {isSelf && <Badge tone="accent">{t('you')}</Badge>}
          {!isActive && <Badge>{t('deactivated')}</Badge>}
          {isActive && person.twoFactorEnabled && <Badge icon={ShieldCheck}>{t('factor.badge')}</Badge>}
          {isActive && person.authProvider === 'oidc' && <Badge>{t('singleSignOn')}</Badge>}
        </>
      }
      detail={`${words} · ${person.email}`}
      isMuted={!isActive}
    >
      <PersonMenu person={person} isSelf={isSelf} isLastAdmin={isLastAdmin} />
    </RosterItem>
  );
}
