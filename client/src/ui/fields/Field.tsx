import clsx from 'clsx';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { FieldError, Label, Text } from 'react-aria-components';
import styles from './Field.module.css';

/** What every field takes. */
export interface FieldProps {
  label: string;
  /** Leaves the label to screen readers. */
  hideLabel?: boolean;
  /** Looks like plain text until it is pointed at, for a table cell. Implies `hideLabel`. */
  cell?: boolean;
  /** The field's name in the request, by which a `Form` finds the place for the server's error. */
  name?: string;
  description?: string;
  placeholder?: string;
  error?: string;
  /** Confirms a save for a moment. */
  isSaved?: boolean;
  isRequired?: boolean;
  isDisabled?: boolean;
  autoFocus?: boolean;
  className?: string;
}

export interface Controlled<T> {
  value: T;
  onChange: (value: T) => void;
}

/** A field that saves by itself. */
export interface Saving<T, Saved = T> {
  value: T;
  /** Resolves once `value` is the new one, as `mutateAsync` does when `onSuccess` returns its invalidation. */
  onSave: (value: Saved) => unknown;
}

/** The props for the React Aria component at a field's root. */
export const rootProps = ({ cell, className, error, name, isRequired, isDisabled, autoFocus }: FieldProps) => ({
  className: clsx(styles.field, cell && styles.cell, className),
  validationBehavior: 'aria' as const,
  isInvalid: error !== undefined,
  name,
  isRequired,
  isDisabled,
  autoFocus,
});

interface FrameProps {
  field: FieldProps;
  /** How the typed text was understood. */
  reading?: string;
  children: ReactNode;
}

/** The label above a control and the messages below it. */
export function FieldFrame({
  field: { label, hideLabel, cell, description, error, isSaved },
  reading,
  children,
}: FrameProps) {
  return (
    <>
      <Label className={hideLabel || cell ? 'visually-hidden' : styles.label}>{label}</Label>
      <div className={styles.anchor}>
        {children}
        {isSaved && !cell && (
          <span className={styles.saved}>
            <Check />
          </span>
        )}
        {reading && !error && <output className={styles.reading}>{reading}</output>}
      </div>
      {description && !error && (
        <Text slot="description" className={styles.description}>
          {description}
        </Text>
      )}
      <FieldError className={styles.error}>
        <span role="alert">{error}</span>
      </FieldError>
    </>
  );
}
