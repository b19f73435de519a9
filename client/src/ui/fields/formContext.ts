import { createContext, use, useEffect, useEffectEvent, useId } from 'react';

export interface FormState {
  /** What the last attempt to submit found, by field name. */
  errors: Record<string, string>;
  isPending: boolean;
  register: (name: string, problem: string | undefined) => () => void;
  clear: (name: string) => void;
}

export const FormContext = createContext<FormState | null>(null);

/**
 * Joins a field to the form around it, if any. A `problem` stops the form from being submitted. Answers the error that
 * the field should show, until its value changes.
 */
export function useFormError(name: string | undefined, value: unknown, problem: string | undefined) {
  const form = use(FormContext);
  const id = useId();
  const key = name ?? id;
  const register = form?.register;
  useEffect(() => register?.(key, problem), [register, key, problem]);

  const clear = useEffectEvent(() => form?.clear(key));
  useEffect(() => clear(), [value]);
  return form?.errors[key];
}
