import { clsx } from 'clsx';
import { ChevronUp, SlidersHorizontal } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { IconButton } from '@/ui';
import styles from './rows.module.css';

interface Props {
  name: string;
  /** Sets the columns; the last is the button's. */
  className?: string;
  details: ReactNode;
  children: ReactNode;
}

/** A record's main fields in a row, with the others folded away below it. */
export function FoldingRow({ name, className, details, children }: Props) {
  const { t } = useTranslation('budget');
  const [isOpen, setOpen] = useState(false);
  return (
    <li className={styles.entry}>
      <div role="group" aria-label={name}>
        <div className={clsx(styles.row, className)}>
          {children}
          <IconButton
            size="sm"
            className={styles.fold}
            label={t('details', { name })}
            icon={isOpen ? ChevronUp : SlidersHorizontal}
            aria-expanded={isOpen}
            onPress={() => setOpen(!isOpen)}
          />
        </div>
        {isOpen && <div className={styles.details}>{details}</div>}
      </div>
    </li>
  );
}
