import type { NewName, TablePreview } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Checkbox, Disclosure, Notice } from '@/ui';
import styles from '../importing.module.css';
import { ProblemList } from '../Problems';
import { useFieldName } from './useFieldName';

const MOST_NAMES = 20;

interface Props {
  table: TablePreview;
  skips: boolean;
  onSkip: (skips: boolean) => void;
}

/** What concerns the table as a whole, or a line that is not among its rows. */
export function Findings({ table, skips, onSkip }: Props) {
  const { t } = useTranslation('importing');
  const fieldName = useFieldName(table);
  const lines = new Set(table.rows.map(({ line }) => line));
  const problems = table.problems.filter(({ line }) => !lines.has(line));
  return (
    <>
      {problems.length > 0 && (
        <Notice tone="danger">
          <ProblemList problems={problems} fieldName={fieldName} />
        </Notice>
      )}
      {table.duplicateCount > 0 && (
        <Checkbox label={t('table.skip', { count: table.duplicateCount })} value={skips} onChange={onSkip} />
      )}
      {table.newNames.length > 0 && <NewNames names={table.newNames} />}
      {table.warnings.length > 0 && (
        <Disclosure
          title={t('table.warnings', { count: table.warnings.length })}
          defaultExpanded={table.warnings.length <= 5}
        >
          <ProblemList problems={table.warnings} fieldName={fieldName} />
        </Disclosure>
      )}
    </>
  );
}

function NewNames({ names }: { names: NewName[] }) {
  const { t } = useTranslation('importing');
  return (
    <Notice>
      <ul className={styles.problems}>
        {[...new Set(names.map(({ kind }) => kind))].map((kind) => {
          const all = names.filter((name) => name.kind === kind).map(({ name }) => name);
          return (
            <li key={kind}>
              <strong>{t(`newNames.${kind}`)}: </strong>
              {all.slice(0, MOST_NAMES).join(' · ')}{' '}
              {all.length > MOST_NAMES && t('more', { count: all.length - MOST_NAMES })}
            </li>
          );
        })}
      </ul>
    </Notice>
  );
}
