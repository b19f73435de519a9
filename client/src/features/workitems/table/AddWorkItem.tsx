import { useEffect, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useLocation } from 'react-router';
import { describeError, useDraft, useIsPhone } from '@/lib';
import { Button, Form, Notice, NumberField, Row, SubmitButton, TextField } from '@/ui';
import { usePlanChanges } from '../api';
import { MAX_DAYS } from '../fields';
import styles from './table.module.css';

/** A link to the table that ends in this puts the cursor into the row for adding. */
export const ADD_HASH = '#add';

interface Entry {
  title: string;
  durationDays: number | null;
}

/**
 * Enter empties the row at once, so that the next item can be typed while this one is on its way. Entries are
 * sent in order, and one that fails is kept on show.
 */
export function AddWorkItem({ onAdded }: { onAdded: (id: string) => void }) {
  const { t } = useTranslation(['workitems', 'common']);
  const isPhone = useIsPhone();
  const { create } = usePlanChanges();
  const [title, setTitle] = useDraft('work-item');
  const [durationDays, setDurationDays] = useState<number | null>(null);
  const [failures, setFailures] = useState<{ entry: Entry; reason: string }[]>([]);
  const [addedTitle, setAddedTitle] = useState<string>();
  const queue = useRef(Promise.resolve());
  const titleInput = useRef<HTMLInputElement>(null);

  const { hash, key } = useLocation();
  useEffect(() => {
    if (hash === ADD_HASH) titleInput.current?.focus();
  }, [hash, key]);

  function fill(entry: Entry) {
    setTitle(entry.title);
    setDurationDays(entry.durationDays);
    titleInput.current?.focus();
  }

  function send(entry: Entry) {
    queue.current = queue.current.then(async () => {
      try {
        const item = await create(entry);
        setAddedTitle(item.title);
        onAdded(item.id);
      } catch (error) {
        setFailures((all) => [...all, { entry, reason: describeError(error) }]);
      }
    });
  }

  function submit() {
    if (title.trim()) send({ title: title.trim(), durationDays });
    fill({ title: '', durationDays: title.trim() ? null : durationDays });
  }

  function resume(entry: Entry, next: (entry: Entry) => void) {
    setFailures((all) => all.filter((failure) => failure.entry !== entry));
    next(entry);
  }

  return (
    <div className={styles.adding}>
      {failures.map(({ entry, reason }, index) => (
        <Notice key={index} tone="danger">
          <Row>
            {t('add.failed', { title: entry.title, reason })}
            <Button size="sm" onPress={() => resume(entry, send)}>
              {t('common:actions.retry')}
            </Button>
            <Button size="sm" onPress={() => resume(entry, fill)}>
              {t('add.edit')}
            </Button>
          </Row>
        </Notice>
      ))}
      <Form aria-label={t('add.title')} className={styles.addRow} onSubmit={submit}>
        <TextField
          label={t('add.title')}
          placeholder={t(isPhone ? 'add.title' : 'add.placeholder')}
          hideLabel
          inputRef={titleInput}
          value={title}
          onChange={setTitle}
        />
        <NumberField
          name="durationDays"
          label={t('fields.duration')}
          placeholder={t('fields.days')}
          hideLabel
          min={0}
          max={MAX_DAYS}
          value={durationDays}
          onChange={setDurationDays}
        />
        <SubmitButton variant="secondary">{t('common:actions.add')}</SubmitButton>
      </Form>
      <p role="status" className={styles.added}>
        {addedTitle ? t('add.added', { title: addedTitle }) : t('add.hint')}
      </p>
    </div>
  );
}
