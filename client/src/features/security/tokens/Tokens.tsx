import type { ApiToken } from '@cornerstone/contracts';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { today, useFormat } from '@/lib';
import { Badge, Button, ConfirmDialog, QueryView, Roster, RosterItem, Row, Section } from '@/ui';
import { useSecurityChanges, useTokens } from '../api';
import { NewTokenDialog } from './NewTokenDialog';

export function Tokens() {
  const { t } = useTranslation('security');
  const tokens = useTokens();
  const [isCreating, setCreating] = useState(false);
  return (
    <Section level={3} title={t('tokens.title')} description={t('tokens.intro')}>
      <QueryView query={tokens}>
        {(all) =>
          all.length > 0 && (
            <Roster>
              {all.map((token) => (
                <TokenRow key={token.id} token={token} />
              ))}
            </Roster>
          )
        }
      </QueryView>
      <Row>
        <Button icon={Plus} onPress={() => setCreating(true)}>
          {t('tokens.new')}
        </Button>
      </Row>
      {isCreating && <NewTokenDialog onClose={() => setCreating(false)} />}
    </Section>
  );
}

function TokenRow({ token: { id, name, readOnly, expiresOn, lastUsedAt } }: { token: ApiToken }) {
  const { t } = useTranslation('security');
  const format = useFormat();
  const { revokeToken } = useSecurityChanges();
  const [isAsking, setAsking] = useState(false);
  const isExpired = expiresOn !== null && expiresOn < today();
  const validity = expiresOn
    ? t(isExpired ? 'tokens.expired' : 'tokens.until', { date: format.date(expiresOn) })
    : t('tokens.forever');
  const use = lastUsedAt ? t('lastUsed', { when: format.moment(lastUsedAt) }) : t('tokens.unused');
  return (
    <RosterItem
      name={name}
      badges={readOnly && <Badge>{t('tokens.readOnly')}</Badge>}
      detail={`${validity} · ${use}`}
      isMuted={isExpired}
    >
      <Button size="sm" aria-label={t('tokens.revokeNamed', { name })} onPress={() => setAsking(true)}>
        {t('tokens.revoke')}
      </Button>
      {isAsking && (
        <ConfirmDialog
          title={t('tokens.revokeTitle', { name })}
          confirmLabel={t('tokens.revoke')}
          onConfirm={() => revokeToken(id)}
          onClose={() => setAsking(false)}
        >
          {t('tokens.revokeEffect')}
        </ConfirmDialog>
      )}
    </RosterItem>
  );
}
