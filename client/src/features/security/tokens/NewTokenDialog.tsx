import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiError, today } from '@/lib';
import { Button, Checkbox, Copyable, DateField, Dialog, DialogActions, Form, FormActions, TextField } from '@/ui';
import { useSecurityChanges } from '../api';

export function NewTokenDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation(['security', 'common']);
  const { createToken } = useSecurityChanges();
  const [name, setName] = useState('');
  const [readOnly, setReadOnly] = useState(true);
  const [expiresOn, setExpiresOn] = useState<string | null>(null);
  const [token, setToken] = useState<string>();

  async function submit() {
    if (expiresOn && expiresOn < today()) throw ApiError.atField('expiresOn', 'day_has_passed');
    setToken((await createToken({ name: name.trim(), readOnly, ...(expiresOn && { expiresOn }) })).token);
  }

  if (token) return <TokenShownOnce token={token} onClose={onClose} />;
  return (
    <Dialog title={t('tokens.new')} onClose={onClose}>
      <Form onSubmit={submit}>
        <TextField
          name="name"
          label={t('tokens.name')}
          description={t('tokens.nameHint')}
          autoComplete="off"
          isRequired
          autoFocus
          value={name}
          onChange={setName}
        />
        <DateField
          name="expiresOn"
          label={t('tokens.expiresOn')}
          description={t('tokens.expiresHint')}
          value={expiresOn}
          onChange={setExpiresOn}
        />
        <Checkbox label={t('tokens.mayOnlyRead')} value={readOnly} onChange={setReadOnly} />
        <FormActions onCancel={onClose}>{t('tokens.create')}</FormActions>
      </Form>
    </Dialog>
  );
}

function TokenShownOnce({ token, onClose }: { token: string; onClose: () => void }) {
  const { t } = useTranslation(['security', 'common']);
  return (
    <Dialog title={t('tokens.ready')}>
      <p>{t('tokens.once')}</p>
      <Copyable label={t('tokens.token')} text={token} />
      <Copyable
        label={t('tokens.example')}
        text={`curl -H "Authorization: Bearer ${token}" "${location.origin}/api/work-items"`}
      />
      <DialogActions>
        <Button variant="primary" onPress={onClose}>
          {t('common:actions.done')}
        </Button>
      </DialogActions>
    </Dialog>
  );
}
