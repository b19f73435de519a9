import { use, useCallback, useRef, useState, type ReactNode, type SubmitEvent } from 'react';
import { flushSync } from 'react-dom';
import { describeError, describeFieldErrors, useGuarded } from '@/lib';
import { Button, type ButtonProps } from '../Button';
import { Notice } from '../Notice';
import { useIsReadOnly } from '../readOnly';
import styles from './Field.module.css';
import { FormContext } from './formContext';

interface Props {
  /** Runs once at a time, and only when every field is readable. Let it throw: the form shows the reason. */
  onSubmit: () => unknown;
  'aria-label'?: string;
  /** Replaces the default layout, a column. */
  className?: string;
  children: ReactNode;
}

/** A refusal appears beside the field whose `name` the server gave, or else at the top. */
export function Form({ onSubmit, className, children, ...props }: Props) {
  const problems = useRef(new Map<string, string | undefined>());
  const [errors, setErrors] = useState<Record<string, string>>({});
  const [failure, setFailure] = useState<string>();
  const [submit, isPending] = useGuarded(onSubmit);
  const isReadOnly = useIsReadOnly();

  const register = useCallback((name: string, problem: string | undefined) => {
    problems.current.set(name, problem);
    return () => void problems.current.delete(name);
  }, []);

  function clear(name: string) {
    if (name in errors) setErrors((all) => Object.fromEntries(Object.entries(all).filter(([key]) => key !== name)));
  }

  async function handleSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    // React would bubble it from a dialog's form to the form that opened the dialog.
    event.stopPropagation();
    const form = event.currentTarget;
    setFailure(undefined);

    /** Whether the user can now see a reason; a field may be folded away. */
    function show(found: [string, string][]): boolean {
      flushSync(() => setErrors(Object.fromEntries(found)));
      const field = form.querySelector('[data-invalid]:not([hidden] *)');
      field?.querySelector<HTMLElement>('input, textarea, button')?.focus();
      return found.length > 0 && field !== null;
    }

    const unreadable = [...problems.current].filter((entry): entry is [string, string] => entry[1] !== undefined);
    if (unreadable.length > 0) {
      if (!show(unreadable)) setFailure(unreadable[0]?.[1]);
      return;
    }
    try {
      setErrors({});
      await submit();
    } catch (error) {
      const refused = Object.entries(describeFieldErrors(error)).filter(([name]) => problems.current.has(name));
      if (!show(refused)) setFailure(describeError(error));
    }
  }

  if (isReadOnly) return null;
  return (
    <form {...props} noValidate className={className ?? styles.form} onSubmit={(event) => void handleSubmit(event)}>
      {failure && (
        <div className={styles.failure}>
          <Notice tone="danger">{failure}</Notice>
        </div>
      )}
      <FormContext value={{ errors, isPending, register, clear }}>{children}</FormContext>
    </form>
  );
}

export function SubmitButton(props: Omit<ButtonProps, 'onPress' | 'type'>) {
  return <Button variant="primary" {...props} type="submit" isPending={use(FormContext)?.isPending} />;
}
