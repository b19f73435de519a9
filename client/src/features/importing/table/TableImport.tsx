import type { TablePreview } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Button, Row, Section, Select, Stack } from '@/ui';
import { useTableImport, useTablePreview, useTableProgress, type Choices, type Source } from '../api';
import styles from '../importing.module.css';
import { asKind, KINDS, type Kind } from '../kinds';
import { Refusal } from '../Problems';
import { Working } from '../Working';
import { Findings } from './Findings';
import { Question } from './Question';
import { Rows } from './Rows';

interface Props {
  source: Source;
  /** Of the list that the user came from. Without one, the headers decide. */
  kind: Kind | undefined;
  onDone: (kind: Kind, sentence: string) => void;
}

export function TableImport({ source, kind: expected, onDone }: Props) {
  const { t } = useTranslation('importing');
  const [choices, setChoices] = useState<Choices>({ kind: expected, skipDuplicates: true });
  const preview = useTablePreview(source, choices);
  const run = useTableImport(source);
  const table = preview.data;

  if (preview.isError) return <Refusal error={preview.error} />;
  if (!table) return <Progress fallback="reading" />;

  const kind = asKind(table.kind) ?? 'work-items';
  const count = table.rowCount - (choices.skipDuplicates ? table.duplicateCount : 0);
  const choose = (change: Choices) => {
    if (run.isPending) return;
    run.reset();
    setChoices((before) => ({ ...before, ...change }));
  };
  const start = () =>
    run.mutate(
      { ...choices, kind, sheet: table.sheet ?? undefined },
      { onSuccess: ({ created }) => onDone(kind, t('table.done', { count: created })) },
    );

  return (
    <Section
      title={table.problemCount > 0 ? t('table.problems', { count: table.problemCount }) : t('table.ready', { count })}
      description={t(table.problemCount > 0 ? 'table.problemsHint' : 'table.readyHint')}
      actions={
        <Button
          variant="primary"
          isDisabled={table.problemCount > 0 || count === 0 || preview.isFetching}
          isPending={run.isPending}
          onPress={start}
        >
          {t('table.import', { count })}
        </Button>
      }
    >
      <Stack>
        {run.isPending && <Progress fallback="storing" />}
        {run.isError && <Refusal error={run.error} />}
        <Row gap={4}>
          <Select
            className={styles.choice}
            label={t('table.kind')}
            options={KINDS.map((id) => ({ id, label: t(`kinds.${id}`) }))}
            value={choices.kind ?? kind}
            onChange={(next) => choose({ kind: next, mapping: undefined })}
          />
          {table.sheets.length > 1 && (
            <Select
              className={styles.choice}
              label={t('table.sheet')}
              options={table.sheets.map((id) => ({ id, label: id }))}
              value={choices.sheet ?? table.sheet}
              onChange={(sheet) => choose({ sheet, kind: undefined, mapping: undefined })}
            />
          )}
        </Row>
        <Question
          about="date"
          table={table}
          answer={choices.dateOrder}
          onAnswer={(dateOrder) => choose({ dateOrder })}
        />
        <Question
          about="number"
          table={table}
          answer={choices.decimalMark}
          onAnswer={(decimalMark) => choose({ decimalMark })}
        />
        <Findings
          table={table}
          skips={choices.skipDuplicates === true}
          onSkip={(skipDuplicates) => choose({ skipDuplicates })}
        />
        <Rows
          table={table}
          isStale={preview.isFetching}
          onMap={(header, field) => choose({ kind, mapping: { ...choices.mapping, ...moved(table, header, field) } })}
        />
      </Stack>
    </Section>
  );
}

/** A field has one column, so the one that had it lets go. */
function moved({ columns }: TablePreview, header: string, field: string): Record<string, string> {
  const others = columns.filter((column) => field !== '' && column.field === field);
  return { ...Object.fromEntries(others.map((column) => [column.header, ''])), [header]: field };
}

function Progress({ fallback }: { fallback: 'reading' | 'storing' }) {
  const { t } = useTranslation('importing');
  const { data } = useTableProgress();
  if (!data || data.stage === 'idle') return <Working label={t(`stage.${fallback}`)} />;
  return <Working label={t(`stage.${data.stage}`)} share={data.total > 0 ? data.done / data.total : undefined} />;
}
