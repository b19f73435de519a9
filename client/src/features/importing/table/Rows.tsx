import type { ImportProblem, TableField, TablePreview } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Badge, Select, Switch } from '@/ui';
import styles from '../importing.module.css';
import { useProblemText } from '../useProblemText';
import { useFieldName } from './useFieldName';

const LEFT_OUT = '-';
const NUMERIC = ['amount', 'number', 'percent', 'days'];

interface Props {
  table: TablePreview;
  /** A newer reading is on its way. */
  isStale: boolean;
  onMap: (header: string, field: string) => void;
}

/** The rows as they were understood, under the file's own headers, with each problem in its cell. */
export function Rows({ table, isStale, onMap }: Props) {
  const { t } = useTranslation('importing');
  const fieldName = useFieldName(table);
  const textOf = useProblemText(fieldName);
  const write = useValueText();
  const [wantsFaulty, setWantsFaulty] = useState(false);
  const problemsOf = (line: number) => table.problems.filter((problem) => problem.line === line);
  const faultyLines = new Set(table.problems.map(({ line }) => line));
  const faulty = table.rows.filter(({ line }) => faultyLines.has(line));
  const canFilter = faulty.length > 0 && faulty.length < table.rows.length;
  const rows = canFilter && wantsFaulty ? faulty : table.rows;
  const duplicates = new Map(table.duplicates.map(({ line, earlierLine }) => [line, earlierLine]));
  const columns = table.columns.map(({ header, field }) => ({
    header,
    field: table.fields.find(({ name }) => name === field),
  }));
  const options = [
    { id: LEFT_OUT, label: t('table.leaveOut') },
    ...table.fields.map(({ name }) => ({ id: name, label: fieldName(name) })),
  ];
  const listed = (problems: ImportProblem[]) =>
    problems.map((problem, place) => (
      <p key={place} className={styles.problem}>
        {textOf(problem)}
      </p>
    ));

  return (
    <>
      {canFilter && <Switch label={t('table.onlyFaulty')} value={wantsFaulty} onChange={setWantsFaulty} />}
      <div className={styles.sheet} role="region" aria-label={t('preview')} aria-busy={isStale} tabIndex={0}>
        <table>
          <thead>
            <tr>
              <th scope="col">{t('table.line')}</th>
              {columns.map(({ header, field }, place) => (
                <th key={place} scope="col" className={styles.mapped}>
                  <Select
                    label={header}
                    options={options}
                    value={field?.name ?? LEFT_OUT}
                    onChange={(next) => onMap(header, next === LEFT_OUT ? '' : next)}
                  />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ line, values }) => {
              const problems = problemsOf(line);
              const earlier = duplicates.get(line);
              return (
                <tr key={line}>
                  <th scope="row">
                    {line}{' '}
                    {duplicates.has(line) && (
                      <Badge tone="warning">
                        {earlier ? t('table.repeats', { line: earlier }) : t('table.exists')}
                      </Badge>
                    )}
                    {listed(problems.filter(({ column }) => !columns.some(({ header }) => header === column)))}
                  </th>
                  {columns.map(({ header, field }, place) => {
                    const own = problems.filter(({ column }) => column === header);
                    return (
                      <td key={place} data-number={NUMERIC.includes(field?.type ?? '')} data-faulty={own.length > 0}>
                        {field && write(values[field.name], field)}
                        {listed(own)}
                      </td>
                    );
                  })}
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
      {table.rowCount > table.rows.length && (
        <p className={styles.quiet}>{t('table.unshown', { count: table.rowCount - table.rows.length })}</p>
      )}
    </>
  );
}

function useValueText() {
  const { t } = useTranslation('importing');
  const format = useFormat();
  return (value: unknown, { type }: TableField): string => {
    if (typeof value === 'boolean') return t(value ? 'values.yes' : 'values.no');
    if (typeof value === 'number') {
      if (type === 'amount') return format.money(value);
      return type === 'percent' ? format.percent(value / 100, 2) : format.number(value);
    }
    if (typeof value !== 'string') return '';
    if (type === 'date') return format.date(value);
    return type === 'choice' ? t(`values.${value}`, { defaultValue: value }) : value;
  };
}
