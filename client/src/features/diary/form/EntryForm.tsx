import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { Button, DateField, DialogActions, Form, SubmitButton, TextField } from '@/ui';
import { KIND_ICONS, MANUAL_KINDS } from '../kinds';
import { DetailFields } from './DetailFields';
import styles from './form.module.css';
import { Tiles } from './Tiles';
import type { EntryDraft } from './useEntryDraft';

const LONGEST = { body: 10_000, title: 500 };

interface Props {
  draft: EntryDraft;
  /** An entry's kind never changes once it is saved. */
  isNew?: boolean;
  photos?: ReactNode;
  /** Stands last, above the buttons. */
  children?: ReactNode;
  submitLabel: string;
  onSubmit: () => unknown;
  onClose: () => void;
}

export function EntryForm({ draft, isNew, photos, children, submitLabel, onSubmit, onClose }: Props) {
  const { t } = useTranslation(['diary', 'common']);
  const { values, change } = draft;
  const kinds = MANUAL_KINDS.map((id) => ({ id, label: t(`shortKinds.${id}`), icon: KIND_ICONS[id] }));
  // Checked here too, because the outbox would learn of it only after the form has closed.
  const tooLong = (key: keyof typeof LONGEST) =>
    Array.from(values[key].trim()).length > LONGEST[key]
      ? t('common:errors.too_long', { max: LONGEST[key] })
      : undefined;

  function discard() {
    draft.discard();
    onClose();
  }

  return (
    <Form onSubmit={() => tooLong('body') ?? tooLong('title') ?? onSubmit()}>
      <TextField
        name="body"
        label={t('form.body')}
        multiline
        isRequired
        autoFocus
        value={values.body}
        error={tooLong('body')}
        onChange={(body) => change({ body })}
      />
      {photos}
      {isNew && (
        <Tiles
          label={t('form.kind')}
          options={kinds}
          value={values.entryType}
          onChange={(entryType) => entryType && change({ entryType })}
        />
      )}
      <DetailFields kind={values.entryType} details={values.details} onChange={(details) => change({ details })} />
      <div className={styles.dated}>
        <DateField
          name="entryDate"
          label={t('form.date')}
          isRequired
          value={values.entryDate}
          onChange={(entryDate) => change({ entryDate })}
        />
        <TextField
          name="title"
          label={t('form.title')}
          placeholder={t('form.optional')}
          value={values.title}
          error={tooLong('title')}
          onChange={(title) => change({ title })}
        />
      </div>
      {children}
      <div className={styles.actions}>
        <DialogActions>
          <Button onPress={discard}>{t('form.discard')}</Button>
          <SubmitButton>{submitLabel}</SubmitButton>
        </DialogActions>
      </div>
    </Form>
  );
}
