import { useState, type FocusEvent } from 'react';
import { explainText, readText, writeText, type Codec } from './codec';
import type { Controlled } from './Field';
import { useFormError } from './formContext';
import type { TextBoxOptions } from './TextBox';

/**
 * The props of a `TextBox` that edits a number or a date in a form. The value follows every keystroke, and is null
 * while the text cannot be read; the text is tidied when the field is left.
 */
export function useTypedValue<T>(
  codec: Codec<T>,
  { value, onChange, ...field }: TextBoxOptions & Controlled<T | null>,
) {
  const [typed, setTyped] = useState<{ text: string; value: T | null; wasLeft?: boolean } | null>(null);
  // A value set from outside, as when the form is reset, replaces what was typed.
  if (typed && typed.value !== value) setTyped(null);

  const text = typed?.text ?? writeText(codec, value);
  const problem = typed || value === null ? readText(codec, text, field.isRequired).problem : undefined;
  const formError = useFormError(field.name, text, problem);

  return {
    ...field,
    text,
    reading: typed ? explainText(codec, text) : undefined,
    error: field.error ?? formError ?? (typed?.wasLeft ? problem : undefined),
    onTextChange(next: string) {
      const read = readText(codec, next).value ?? null;
      setTyped({ text: next, value: read });
      onChange(read);
    },
    onBlur(event: FocusEvent) {
      setTyped(typed && problem && text.trim() ? { ...typed, wasLeft: true } : null);
      field.onBlur?.(event);
    },
  };
}
