import type { BaselineSummary } from '@cornerstone/contracts';
import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { dateOf, useFormat } from '@/lib';
import {
  Button,
  Dialog,
  Form,
  IconButton,
  InlineText,
  QueryView,
  SubmitButton,
  TextField,
  toast,
  useTrash,
} from '@/ui';
import { useBaselineChanges, useBaselines } from './api';
import styles from './baselines.module.css';
import { useComparedBaseline } from './useComparedBaseline';

export function BaselinesDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation('baselines');
  return (
    <Dialog title={t('title')} onClose={onClose}>
      <p className={styles.note}>{t('purpose')}</p>
      <SaveForm />
      <QueryView query={useBaselines()}>
        {(baselines) =>
          baselines.length > 0 && (
            <ul aria-label={t('saved')}>
              {baselines.map((baseline) => (
                <SavedBaseline key={baseline.id} baseline={baseline} onCompare={onClose} />
              ))}
            </ul>
          )
        }
      </QueryView>
    </Dialog>
  );
}

function SaveForm() {
  const { t } = useTranslation('baselines');
  const changes = useBaselineChanges();
  const [name, setName] = useState('');

  async function save() {
    const saved = await changes.save(name.trim());
    setName('');
    toast.show(t('wasSaved', { name: saved.name }));
  }
  return (
    <Form onSubmit={save}>
      <TextField name="name" label={t('name')} placeholder={t('example')} value={name} onChange={setName} isRequired />
      <SubmitButton>{t('save')}</SubmitButton>
    </Form>
  );
}

function SavedBaseline({ baseline, onCompare }: { baseline: BaselineSummary; onCompare: () => void }) {
  const { t } = useTranslation(['baselines', 'common']);
  const format = useFormat();
  const changes = useBaselineChanges();
  const compared = useComparedBaseline();
  const { isAdmin } = useAuth();
  const { offerUndo } = useTrash();
  const { id, name, finish, createdAt } = baseline;
  const savedOn = format.date(dateOf(createdAt));

  function compare() {
    compared.compareWith(id);
    onCompare();
  }
  async function remove() {
    await changes.remove(id);
    if (compared.id === id) compared.compareWith(null);
    offerUndo(t('common:delete.done', { name }), id);
  }

  return (
    <li className={styles.saved}>
      <InlineText
        cell
        isRequired
        name="name"
        label={t('nameOf', { name })}
        value={name}
        onSave={(next) => changes.rename(id, next)}
      />
      <Button size="sm" aria-label={t('compareWithNamed', { name })} onPress={compare}>
        {t('compare')}
      </Button>
      {isAdmin && <IconButton size="sm" icon={Trash2} label={t('delete.action', { name })} onPress={remove} />}
      <p className={styles.note}>
        {t('savedOn', { date: savedOn })}
        {finish && ` · ${t('moveIn', { date: format.date(finish) })}`}
      </p>
    </li>
  );
}
