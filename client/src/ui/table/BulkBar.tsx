import { ChevronDown, Trash2, X } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Button, IconButton } from '../Button';
import { Dialog, DialogActions } from '../Dialog';
import { Form, SubmitButton } from '../fields/Form';
import type { Option } from '../fields/Options';
import { Picker } from '../fields/Picker';
import { Menu, MenuItem } from '../Menu';
import { Notice } from '../Notice';
import { toast } from '../toast';
import { useTrash } from '../useTrash';
import { applyToEach, type Bulk, type BulkEdit, type Refusal } from './bulk';
import styles from './List.module.css';

const MOST_NAMED = 10;

interface Props<Row> {
  bulk: Bulk<Row>;
  rows: Row[];
  totalRows: number;
  /** Is given the rows that were refused, which stay selected. */
  onFinished: (left: Row[]) => void;
}

/** Changes or deletes the selected rows, and reports how that went. It shows nothing while none is selected. */
export function BulkBar<Row extends { id: string }>({ bulk, rows, totalRows, onFinished }: Props<Row>) {
  const { t } = useTranslation();
  // The rows are fixed when a task begins: those already changed may leave a filtered list meanwhile.
  const [task, setTask] = useState<{ rows: Row[]; edit?: BulkEdit<Row> }>();
  const [steps, setSteps] = useState<number>();
  const [refusals, setRefusals] = useState<Refusal<Row>[]>([]);
  const { remove, edits } = bulk;
  const { offerUndo } = useTrash();

  async function run(targets: Row[], apply: (row: Row) => Promise<unknown>) {
    setSteps(0);
    const { done, refused } = await applyToEach(targets, apply, () => setSteps((count = 0) => count + 1));
    await bulk.refresh().finally(() => setSteps(undefined));
    setTask(undefined);
    setRefusals(refused);
    onFinished(refused.map(({ row }) => row));
    return done;
  }

  async function change(targets: Row[], { apply, revert }: BulkEdit<Row>, optionId: string) {
    const done = await run(targets, (row) => apply(row, optionId));
    if (done.length === 0) return;
    const message = t('list.changed', { count: done.length });
    if (revert) toast.undo(message, () => run(done, revert));
    else toast.show(message);
  }

  async function removeAll(targets: Row[], apply: (row: Row) => Promise<unknown>) {
    setTask({ rows: targets });
    const done = await run(targets, apply);
    if (done.length > 0) offerUndo(t('list.deleted', { count: done.length }), ...done.map(({ id }) => id));
  }

  const progress = task && steps !== undefined && (
    <progress className={styles.progress} aria-label={t('list.progress')} value={steps} max={task.rows.length} />
  );
  const edit = task?.edit;

  return (
    <>
      {refusals.length > 0 && <Refusals refusals={refusals} nameOf={bulk.nameOf} onClose={() => setRefusals([])} />}
      {rows.length > 0 && (
        <div role="group" aria-label={t('list.selection')} className={styles.bar}>
          <p role="status">{t('list.selected', { count: rows.length, total: totalRows })}</p>
          {edits.length > 0 && (
            <Menu placement="top start" trigger={<Button icon={ChevronDown}>{t('list.change')}</Button>}>
              {edits.map((edit) => (
                <MenuItem key={edit.label} onAction={() => setTask({ rows, edit })}>
                  {edit.label}
                </MenuItem>
              ))}
            </Menu>
          )}
          {remove && (
            <IconButton icon={Trash2} label={t('list.deleteSelected')} onPress={() => removeAll(rows, remove)} />
          )}
          <IconButton icon={X} label={t('list.clearSelection')} onPress={() => onFinished([])} />
        </div>
      )}
      {task && edit && (
        <Dialog title={t('list.changeTitle', { count: task.rows.length })} onClose={() => setTask(undefined)}>
          <EditForm edit={edit} onApply={(id) => change(task.rows, edit, id)} onCancel={() => setTask(undefined)} />
          {progress}
        </Dialog>
      )}
      {!edit && progress}
    </>
  );
}

interface EditFormProps<Row> {
  edit: BulkEdit<Row>;
  onApply: (optionId: string) => Promise<unknown>;
  onCancel: () => void;
}

function EditForm<Row>({ edit: { label, options, onCreate }, onApply, onCancel }: EditFormProps<Row>) {
  const { t } = useTranslation();
  const [option, setOption] = useState<Option | null>(null);
  return (
    <Form onSubmit={() => option && onApply(option.id)}>
      <Picker
        name="value"
        label={label}
        placeholder={t('field.choose')}
        isRequired
        options={options}
        onCreate={onCreate}
        value={option}
        onChange={setOption}
      />
      <DialogActions>
        <Button onPress={onCancel}>{t('actions.cancel')}</Button>
        <SubmitButton>{t('list.apply')}</SubmitButton>
      </DialogActions>
    </Form>
  );
}

interface RefusalsProps<Row> {
  refusals: Refusal<Row>[];
  nameOf: (row: Row) => string;
  onClose: () => void;
}

function Refusals<Row>({ refusals, nameOf, onClose }: RefusalsProps<Row>) {
  const { t } = useTranslation();
  const reasons = [...new Set(refusals.map(({ reason }) => reason))];
  return (
    <div className={styles.refusals}>
      <Notice tone="danger">
        <p>{t('list.refused', { count: refusals.length })}</p>
        {reasons.map((reason) => (
          <p key={reason}>
            <Names names={refusals.filter((one) => one.reason === reason).map(({ row }) => nameOf(row))} />: {reason}
          </p>
        ))}
      </Notice>
      <IconButton size="sm" icon={X} label={t('actions.close')} onPress={onClose} />
    </div>
  );
}

function Names({ names }: { names: string[] }) {
  const { t } = useTranslation();
  const format = useFormat();
  const rest = names.length > MOST_NAMED ? [t('list.others', { count: names.length - MOST_NAMED })] : [];
  return <strong>{format.list([...names.slice(0, MOST_NAMED), ...rest])}</strong>;
}
