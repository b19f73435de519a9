import type { Closure } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ApiError } from '@/lib';
import { DateField, Dialog, Form, FormActions, Row, TextField } from '@/ui';

const MAX_NAME_LENGTH = 200;

interface Props {
  closure?: Closure;
  onSave: (closure: Closure) => void;
  onClose: () => void;
}

export function ClosureDialog({ closure, onSave, onClose }: Props) {
  const { t } = useTranslation('settings');
  const [from, setFrom] = useState(closure?.from ?? null);
  const [to, setTo] = useState(closure?.to ?? null);
  const [name, setName] = useState(closure?.name ?? '');

  // The server sees a closure only with the whole calendar, when this dialog has gone.
  function submit() {
    if (!from) return;
    if (to && to < from) throw ApiError.atField('to', 'start_after_end');
    if (name.trim().length > MAX_NAME_LENGTH) throw ApiError.atField('name', 'too_long', { max: MAX_NAME_LENGTH });
    onSave({ from, to: to ?? from, name: name.trim() || null });
    onClose();
  }

  return (
    <Dialog title={t(closure ? 'closures.one' : 'closures.add')} onClose={onClose}>
      <Form onSubmit={submit}>
        <Row equal gap={3}>
          <DateField name="from" label={t('closures.from')} isRequired autoFocus value={from} onChange={setFrom} />
          <DateField
            name="to"
            label={t('closures.to')}
            description={t('closures.toHint')}
            value={to}
            onChange={setTo}
          />
        </Row>
        <TextField
          name="name"
          label={t('closures.name')}
          placeholder={t('closures.namePlaceholder')}
          value={name}
          onChange={setName}
        />
        <FormActions onCancel={onClose}>{t('closures.done')}</FormActions>
      </Form>
    </Dialog>
  );
}
