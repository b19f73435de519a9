import type { ConcernTallies } from '@cornerstone/contracts';
import { ToggleButton } from 'react-aria-components';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import styles from './list.module.css';

export const CONCERNS = ['open', 'due', 'overdue', 'discount', 'retained', 'unassigned'] as const;

interface Props {
  tallies: ConcernTallies;
  chosen: string | undefined;
  onChoose: (concern: string | null) => void;
}

/** What needs looking at, with the amount at stake. Each narrows the list to its invoices. */
export function Concerns({ tallies, chosen, onChoose }: Props) {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const shown = CONCERNS.filter((concern) => tallies[concern].count > 0 || concern === chosen);
  if (shown.length === 0) return null;
  return (
    <div role="group" aria-label={t('concern.label')} className={styles.concerns}>
      {shown.map((concern) => (
        <ToggleButton
          key={concern}
          className={styles.concern}
          data-concern={concern}
          isSelected={concern === chosen}
          onChange={(isOn) => onChoose(isOn ? concern : null)}
        >
          <span>
            {t(`concern.${concern}`)} · {format.number(tallies[concern].count)}
          </span>{' '}
          <strong>{format.money(tallies[concern].totalAmount)}</strong>
        </ToggleButton>
      ))}
    </div>
  );
}
