import { useEffect, useRef, useState } from 'react';
import { i18n } from '@/i18n';
import { describeError } from '@/lib';
import { toast } from '../toast';

/**
 * Saves one field's values in the order they were given. `pending` is the value on its way. A refusal becomes `error`,
 * or a toast if the field has left the screen by then.
 */
export function useSave<T>(label: string, onSave: (value: T) => unknown) {
  const [pending, setPending] = useState<{ value: T } | null>(null);
  const [error, setError] = useState<string>();
  const [isSaved, setSaved] = useState(false);
  const queue = useRef<Promise<unknown>>(null);
  const isShown = useRef(false);

  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);

  function fail(reason: string) {
    if (isShown.current) setError(reason);
    else toast.error(i18n.t('field.notSaved', { label, reason }));
  }

  async function save(value: T): Promise<boolean> {
    const attempt = { value };
    setPending(attempt);
    setSaved(false);
    setError(undefined);
    try {
      const send = () => onSave(value);
      await (queue.current = queue.current?.then(send, send) ?? Promise.resolve(send()));
      // The query cache tells its components a tick later; until then the old value would flash.
      await new Promise((resolve) => setTimeout(resolve));
      setSaved(true);
      return true;
    } catch (failure) {
      fail(describeError(failure));
      return false;
    } finally {
      setPending((current) => (current === attempt ? null : current));
    }
  }

  return { save, pending, error, isSaved, fail, clearError: () => setError(undefined) };
}
