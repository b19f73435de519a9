import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Form, SubmitButton, TextField } from '@/ui';
import styles from './lists.module.css';

interface Props {
  label: string;
  onAdd: (name: string) => Promise<unknown>;
  /** Given for a row that was opened for the purpose: it takes the focus, and Escape puts it away. */
  onClose?: () => void;
}

/** Enter adds the entry, and leaves the cursor for the next. */
export function AddEntry({ label, onAdd, onClose }: Props) {
  const { t } = useTranslation();
  const [name, setName] = useState('');

  async function submit() {
    await onAdd(name);
    // The next name may have been begun meanwhile.
    setName((typed) => (typed.startsWith(name) ? typed.slice(name.length) : typed));
  }

  return (
    <Form aria-label={label} className={styles.add} onSubmit={submit}>
      <TextField
        name="name"
        label={label}
        placeholder={label}
        hideLabel
        isRequired
        autoFocus={onClose !== undefined}
        value={name}
        onChange={setName}
        onKeyDown={({ key }) => key === 'Escape' && onClose?.()}
      />
      <SubmitButton variant="secondary">{t('actions.add')}</SubmitButton>
    </Form>
  );
}
