import type { PlacedLine, Source } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { recordPath } from '@/lib';
import { Disclosure, Editing, Form, QueryView, Row, Select, Stack, SubmitButton, toast } from '@/ui';
import { useSourceChanges, useSourceLines, useSources } from '../api';
import { useSourceName } from '../useWords';
import { Entries, useChoice, type Entry } from './Entries';
import styles from './Entries.module.css';

const entryOf = ({ id, parentType, parentId, parentName, description, expectedCost }: PlacedLine): Entry => ({
  id,
  name: parentName,
  to: recordPath(parentType, parentId),
  details: [description],
  amount: expectedCost,
});

export function SourceLines({ source }: { source: Source }) {
  const { t } = useTranslation('financing');
  const query = useSourceLines(source.id);
  return (
    <QueryView query={query}>
      {(lines) => (
        <Disclosure title={t('lines.title', { count: lines.length })}>
          {lines.length > 0 ? <MovableLines sourceId={source.id} lines={lines} /> : <p>{t('lines.none')}</p>}
        </Disclosure>
      )}
    </QueryView>
  );
}

function MovableLines({ sourceId, lines }: { sourceId: string; lines: PlacedLine[] }) {
  const { t } = useTranslation('financing');
  const nameOf = useSourceName();
  const { moveLines } = useSourceChanges();
  const choice = useChoice(lines);
  const [targetId, setTargetId] = useState<string | null>(null);
  const targets = (useSources().data ?? [])
    .filter(({ id }) => id !== sourceId)
    .map((other) => ({ id: other.id, label: nameOf(other) }));

  async function move() {
    const target = targets.find(({ id }) => id === targetId);
    if (!target) return;
    const moved = choice.chosen;
    await moveLines(moved, sourceId, target.id);
    choice.set([]);
    toast.undo(t('lines.moved', { count: moved.length, name: target.label }), () =>
      moveLines(moved, target.id, sourceId),
    );
  }

  return (
    <Stack gap={3}>
      <Editing>
        <p className={styles.note}>{t('lines.text')}</p>
      </Editing>
      <Entries entries={lines.map(entryOf)} choice={choice} />
      {choice.ids.length > 0 && (
        <Form className={styles.footer} onSubmit={move}>
          <Row equal gap={3} align="end">
            <Select
              isRequired
              name="targetSourceId"
              label={t('lines.target')}
              options={targets}
              value={targetId}
              onChange={setTargetId}
            />
            <SubmitButton>{t('lines.move', { count: choice.ids.length })}</SubmitButton>
          </Row>
          {choice.chosen.some(({ actualCostPaid }) => actualCostPaid !== 0) && (
            <p className={styles.note}>{t('lines.paymentsFollow')}</p>
          )}
        </Form>
      )}
    </Stack>
  );
}
