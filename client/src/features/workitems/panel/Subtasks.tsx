import type { Subtask, WorkItem } from '@cornerstone/contracts';
import { ArrowDown, ArrowUp, Ellipsis, Trash2 } from 'lucide-react';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { describeError, useDraft } from '@/lib';
import {
  Button,
  Editing,
  Form,
  IconButton,
  InlineCheckbox,
  InlineText,
  Menu,
  MenuItem,
  Notice,
  Row,
  Section,
  TextField,
  useIsReadOnly,
  useTrash,
} from '@/ui';
import { useDetailChanges } from './api';
import styles from './panel.module.css';

export function Subtasks({ item: { id, subtasks } }: { item: WorkItem }) {
  const { t } = useTranslation(['workitems', 'common']);
  const { updateSubtask, removeSubtask, orderSubtasks } = useDetailChanges(id);
  const { offerUndo } = useTrash();
  const isReadOnly = useIsReadOnly();
  const done = subtasks.filter(({ isCompleted }) => isCompleted).length;

  function move(from: number, to: number) {
    const ids = subtasks.map((subtask) => subtask.id);
    ids.splice(to, 0, ...ids.splice(from, 1));
    return orderSubtasks(ids);
  }

  async function remove({ id, title }: Subtask) {
    await removeSubtask(id);
    offerUndo(t('common:delete.done', { name: title }), id);
  }

  if (isReadOnly && subtasks.length === 0) return null;
  return (
    <Section
      level={3}
      title={t('subtasks.title')}
      actions={
        subtasks.length > 0 && (
          <span className={styles.aside}>{t('subtasks.progress', { done, total: subtasks.length })}</span>
        )
      }
    >
      <div className={styles.links}>
        {subtasks.length > 0 && (
          <ul>
            {subtasks.map((subtask, index) => (
              <li key={subtask.id} className={styles.subtask} data-done={subtask.isCompleted || undefined}>
                <InlineCheckbox
                  label={t('subtasks.done', { title: subtask.title })}
                  hideLabel
                  value={subtask.isCompleted}
                  onSave={(isCompleted) => updateSubtask(subtask.id, { isCompleted })}
                />
                <InlineText
                  cell
                  isRequired
                  label={t('subtasks.step', { number: index + 1 })}
                  value={subtask.title}
                  onSave={(title) => updateSubtask(subtask.id, { title })}
                />
                <Editing>
                  <Menu
                    trigger={
                      <IconButton size="sm" icon={Ellipsis} label={t('subtasks.more', { title: subtask.title })} />
                    }
                  >
                    <MenuItem icon={ArrowUp} isDisabled={index === 0} onAction={() => move(index, index - 1)}>
                      {t('subtasks.up')}
                    </MenuItem>
                    <MenuItem
                      icon={ArrowDown}
                      isDisabled={index === subtasks.length - 1}
                      onAction={() => move(index, index + 1)}
                    >
                      {t('subtasks.down')}
                    </MenuItem>
                    <MenuItem icon={Trash2} danger onAction={() => remove(subtask)}>
                      {t('common:actions.delete')}
                    </MenuItem>
                  </Menu>
                </Editing>
              </li>
            ))}
          </ul>
        )}
        <AddSubtask itemId={id} />
      </div>
    </Section>
  );
}

/** Enter empties the field at once, for the next step. One that is refused is named below it, and can be put back. */
function AddSubtask({ itemId }: { itemId: string }) {
  const { t } = useTranslation(['workitems', 'common']);
  const { addSubtask } = useDetailChanges(itemId);
  const [text, setText] = useDraft(`subtask.${itemId}`);
  const [failures, setFailures] = useState<{ title: string; reason: string }[]>([]);
  const queue = useRef(Promise.resolve());

  function submit() {
    const title = text.trim();
    setText('');
    if (!title) return;
    queue.current = queue.current
      .then(() => addSubtask({ title }))
      .catch((error: unknown) => setFailures((all) => [...all, { title, reason: describeError(error) }]));
  }

  return (
    <Form aria-label={t('subtasks.add')} onSubmit={submit}>
      <TextField label={t('subtasks.add')} placeholder={t('subtasks.add')} hideLabel value={text} onChange={setText} />
      {failures.map((failure, index) => (
        <Notice key={index} tone="danger">
          <Row>
            {t('common:list.add.failed', { name: failure.title, reason: failure.reason })}
            <Button
              size="sm"
              onPress={() => {
                setText(failure.title);
                setFailures(failures.filter((other) => other !== failure));
              }}
            >
              {t('common:list.add.edit')}
            </Button>
          </Row>
        </Notice>
      ))}
    </Form>
  );
}
