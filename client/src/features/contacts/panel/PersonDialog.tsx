import type { Contact } from '@cornerstone/contracts';
import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Button, Dialog, DialogActions, Form, Row, SubmitButton, TextField, useTrash } from '@/ui';
import { useVendorChanges } from '../api';
import styles from './panel.module.css';

type FieldName = 'firstName' | 'lastName' | 'role' | 'phone' | 'email' | 'notes';

interface Props {
  vendorId: string;
  /** Left out for a new one. */
  person?: Contact;
  onClose: () => void;
}

export function PersonDialog({ vendorId, person, onClose }: Props) {
  const { t } = useTranslation(['contacts', 'common']);
  const { addPerson, updatePerson, removePerson } = useVendorChanges();
  const { offerUndo } = useTrash();
  // Only what was touched is sent. The server takes a blank text for none.
  const [typed, setTyped] = useState<Partial<Record<FieldName, string>>>({});

  const field = (name: FieldName) => ({
    name,
    label: t(`fields.${name}`),
    value: typed[name] ?? person?.[name] ?? '',
    onChange: (text: string) => setTyped((before) => ({ ...before, [name]: text })),
  });

  async function submit() {
    if (!person) await addPerson(vendorId, typed);
    else if (Object.keys(typed).length > 0) await updatePerson(vendorId, person.id, typed);
    onClose();
  }

  async function remove(removed: Contact) {
    await removePerson(vendorId, removed.id);
    onClose();
    offerUndo(t('common:delete.done', { name: removed.name }), removed.id);
  }

  return (
    <Dialog title={person?.name ?? t('people.add')} onClose={onClose}>
      <Form onSubmit={submit}>
        <Row equal gap={3}>
          <TextField {...field('firstName')} autoFocus />
          <TextField {...field('lastName')} />
        </Row>
        <Row equal gap={3}>
          <TextField {...field('role')} placeholder={t('people.rolePlaceholder')} />
          <TextField {...field('phone')} type="tel" />
        </Row>
        <TextField {...field('email')} type="email" />
        <TextField {...field('notes')} multiline />
        <DialogActions>
          {person && (
            <Button variant="ghost" icon={Trash2} className={styles.apart} onPress={() => remove(person)}>
              {t('common:actions.delete')}
            </Button>
          )}
          <Button onPress={onClose}>{t('common:actions.cancel')}</Button>
          <SubmitButton>{t(person ? 'common:actions.save' : 'common:actions.add')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
