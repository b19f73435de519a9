import type { Note } from '@cornerstone/contracts';
import { Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { useDraft, useFormat } from '@/lib';
import {
  Button,
  Disclosure,
  Editing,
  Form,
  IconButton,
  QueryView,
  Row,
  SubmitButton,
  TextField,
  useIsReadOnly,
  useTrash,
} from '@/ui';
import { useDetailChanges, useNotes } from './api';
import styles from './panel.module.css';

export function Notes({ itemId }: { itemId: string }) {
  const { t } = useTranslation(['workitems', 'common']);
  const query = useNotes(itemId);
  const { addNote } = useDetailChanges(itemId);
  const [text, setText] = useDraft(`note.${itemId}`);
  const count = query.data?.length ?? 0;

  if (useIsReadOnly() && count === 0) return null;
  return (
    <Disclosure title={count > 0 ? t('notes.counted', { count }) : t('notes.title')} defaultExpanded={text !== ''}>
      <Form aria-label={t('notes.new')} onSubmit={() => addNote(text).then(() => setText(''))}>
        <TextField
          multiline
          hideLabel
          name="content"
          label={t('notes.new')}
          placeholder={t('notes.placeholder')}
          value={text}
          onChange={setText}
        />
        {text.trim() && (
          <Row justify="end">
            <SubmitButton>{t('notes.add')}</SubmitButton>
          </Row>
        )}
      </Form>
      <QueryView query={query}>
        {(notes) => notes.map((note) => <NoteEntry key={note.id} itemId={itemId} note={note} />)}
      </QueryView>
    </Disclosure>
  );
}

function NoteEntry({ itemId, note }: { itemId: string; note: Note }) {
  const { t } = useTranslation(['workitems', 'common']);
  const { moment } = useFormat();
  const { user, isAdmin } = useAuth();
  const { updateNote, removeNote } = useDetailChanges(itemId);
  const [edited, setEdited] = useState<string | null>(null);
  const { offerUndo } = useTrash();
  const when = moment(note.createdAt);
  const remove = () => removeNote(note.id).then(() => offerUndo(t('notes.deleted'), note.id));

  return (
    <article className={styles.note}>
      <header>
        <span className={styles.aside}>{note.createdBy ? `${note.createdBy.displayName} · ${when}` : when}</span>
        {(isAdmin || note.createdBy?.id === user?.id) && (
          <Editing>
            <IconButton
              size="sm"
              icon={Pencil}
              label={t('notes.edit')}
              onPress={() => setEdited(edited ?? note.content)}
            />
            <IconButton size="sm" icon={Trash2} label={t('notes.delete')} onPress={remove} />
          </Editing>
        )}
      </header>
      {edited === null ? (
        <p>{note.content}</p>
      ) : (
        <Form onSubmit={() => updateNote(note.id, edited).then(() => setEdited(null))}>
          <TextField
            multiline
            hideLabel
            autoFocus
            isRequired
            name="content"
            label={t('notes.edit')}
            value={edited}
            onChange={setEdited}
          />
          <Row justify="end">
            <Button onPress={() => setEdited(null)}>{t('common:actions.cancel')}</Button>
            <SubmitButton>{t('common:actions.save')}</SubmitButton>
          </Row>
        </Form>
      )}
    </article>
  );
}
