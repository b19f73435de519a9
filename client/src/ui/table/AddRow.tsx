import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'react-router';
import { describeError, useDraft, useIsPhone } from '@/lib';
import { Button } from '../Button';
import type { Controlled } from '../fields/Field';
import { Form, SubmitButton } from '../fields/Form';
import { TextField } from '../fields/TextField';
import { Row } from '../Layout';
import { Notice } from '../Notice';
import { useIsReadOnly } from '../readOnly';
import styles from './AddRow.module.css';

/** A link to a list that ends in this puts the cursor into its row for adding. */
export const ADD_HASH = '#add';

interface Entry<Detail> {
  name: string;
  detail: Detail | null;
}

interface Props<Detail> {
  draftKey: string;
  label: string;
  placeholder: string;
  /** The one field beside the name. */
  detailField: (control: Controlled<Detail | null>, hasName: boolean) => ReactNode;
  /** That field is a date or a picker, not a small number. */
  wide?: boolean;
  onAdd: (name: string, detail: Detail | null) => Promise<unknown>;
}

/**
 * Enter empties the row at once, so that the next entry can be typed while this one is on its way. Entries are
 * sent in order, and one that fails is kept on show.
 */
export function AddRow<Detail>({ draftKey, label, placeholder, detailField, wide, onAdd }: Props<Detail>) {
  const { t } = useTranslation();
  const isPhone = useIsPhone();
  const isReadOnly = useIsReadOnly();
  const [name, setName] = useDraft(draftKey);
  const [detail, setDetail] = useState<Detail | null>(null);
  const [failures, setFailures] = useState<{ entry: Entry<Detail>; reason: string }[]>([]);
  const [addedName, setAddedName] = useState<string>();
  const [isTouched, setTouched] = useState(false);
  // A phone needs its room for the list, until someone begins an entry.
  const isFolded = isPhone && !isTouched && !name;
  const queue = useRef(Promise.resolve());
  const nameInput = useRef<HTMLInputElement>(null);

  const { hash, key } = useLocation();
  useEffect(() => {
    if (hash === ADD_HASH) nameInput.current?.focus();
  }, [hash, key]);

  function fill(entry: Entry<Detail>) {
    setName(entry.name);
    setDetail(entry.detail);
    nameInput.current?.focus();
  }

  function send(entry: Entry<Detail>) {
    queue.current = queue.current.then(async () => {
      try {
        await onAdd(entry.name, entry.detail);
        setAddedName(entry.name);
      } catch (error) {
        setFailures((all) => [...all, { entry, reason: describeError(error) }]);
      }
    });
  }

  function submit() {
    if (name.trim()) send({ name: name.trim(), detail });
    fill({ name: '', detail: name.trim() ? null : detail });
  }

  function resume(entry: Entry<Detail>, next: (entry: Entry<Detail>) => void) {
    setFailures((all) => all.filter((failure) => failure.entry !== entry));
    next(entry);
  }

  if (isReadOnly) return null;
  return (
    <div className={styles.adding} onFocus={() => setTouched(true)}>
      {failures.map(({ entry, reason }, index) => (
        <Notice key={index} tone="danger">
          <Row>
            {t('list.add.failed', { name: entry.name, reason })}
            <Button size="sm" onPress={() => resume(entry, send)}>
              {t('actions.retry')}
            </Button>
            <Button size="sm" onPress={() => resume(entry, fill)}>
              {t('list.add.edit')}
            </Button>
          </Row>
        </Notice>
      ))}
      <Form aria-label={label} className={wide ? styles.wideRow : styles.row} onSubmit={submit}>
        <TextField
          className={styles.name}
          label={label}
          placeholder={isPhone ? label : placeholder}
          hideLabel
          inputRef={nameInput}
          value={name}
          onChange={setName}
        />
        {!isFolded && (
          <>
            {detailField({ value: detail, onChange: setDetail }, name.trim() !== '')}
            <SubmitButton variant="secondary">{t('actions.add')}</SubmitButton>
          </>
        )}
      </Form>
      <p role="status" className={styles.added} hidden={isFolded}>
        {addedName ? t('list.add.added', { name: addedName }) : t('list.add.hint')}
      </p>
    </div>
  );
}
