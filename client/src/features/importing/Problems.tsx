import type { ImportProblem } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { ApiError, describeError } from '@/lib';
import { Notice } from '@/ui';
import styles from './importing.module.css';
import { useProblemText } from './useProblemText';

interface Props {
  problems: ImportProblem[];
  fieldName?: (field: string) => string;
  /** For problems that name their place themselves. */
  withoutLines?: boolean;
}

const MOST_LISTED = 50;

export function ProblemList({ problems, fieldName, withoutLines }: Props) {
  const { t } = useTranslation('importing');
  const textOf = useProblemText(fieldName);
  return (
    <ul className={styles.problems}>
      {problems.slice(0, MOST_LISTED).map((problem, place) => {
        const where = [problem.line > 0 && t('line', { line: problem.line }), problem.column]
          .filter(Boolean)
          .join(', ');
        return (
          <li key={place}>
            {where && !withoutLines && <strong>{where}: </strong>}
            {textOf(problem)}
          </li>
        );
      })}
      {problems.length > MOST_LISTED && <li>{t('more', { count: problems.length - MOST_LISTED })}</li>}
    </ul>
  );
}

/** Why a file was not read, or not imported. */
export function Refusal({ error }: { error: unknown }) {
  const problems = error instanceof ApiError ? error.details?.problems : undefined;
  return <Notice tone="danger">{problems ? <ProblemList problems={problems} /> : describeError(error)}</Notice>;
}
