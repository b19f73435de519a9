import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { FieldProps } from './Field';
import styles from './Field.module.css';

interface Props extends Pick<FieldProps, 'label' | 'hideLabel' | 'cell' | 'className'> {
  text: string | undefined;
  suffix?: ReactNode;
  numeric?: boolean;
}

/** Stands in a field's place for someone who may only read. */
export function ValueText({ label, hideLabel, cell, className, text, suffix, numeric }: Props) {
  if (hideLabel || cell) {
    return (
      <span className={clsx(cell && styles.cellText, numeric && styles.numeric, className)}>
        {text} {text && suffix}
      </span>
    );
  }
  return (
    <dl className={clsx(styles.field, className)}>
      <dt className={styles.label}>{label}</dt>
      <dd className={styles.text}>
        {text?.trim() ? (
          <>
            {text}
            {suffix && <span>{suffix}</span>}
          </>
        ) : (
          '–'
        )}
      </dd>
    </dl>
  );
}
