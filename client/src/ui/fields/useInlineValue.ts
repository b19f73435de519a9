import { useEffect, useEffectEvent, useState, type FocusEvent, type KeyboardEvent } from 'react';
import { explainText, readText, writeText, type Codec } from './codec';
import type { Saving } from './Field';
import type { TextBoxOptions } from './TextBox';
import { useSave } from './useSave';

/** A required field never saves null. */
export type InlineProps<T> = Omit<TextBoxOptions, 'isRequired'> &
  (({ isRequired: true } & Saving<T | null, T>) | ({ isRequired?: false } & Saving<T | null>));

/**
 * The props of a `TextBox` that saves by itself: on Enter, on leaving it, or when it is taken off the screen. Escape
 * reverts. What was typed is shown in place of `value` until it is saved, so no refetch or refusal can lose it.
 */
export function useInlineValue<T>(codec: Codec<T>, { value, onSave, ...field }: InlineProps<T>) {
  const [draft, setDraft] = useState<string | null>(null);
  const { save, pending, error, isSaved, fail, clearError } = useSave(
    field.label,
    onSave as (value: T | null) => unknown,
  );

  async function commit(text = draft) {
    if (text === null) return;
    const reading = readText(codec, text, field.isRequired);
    if (reading.problem !== undefined) {
      fail(reading.problem);
      return;
    }
    if (reading.value === pending?.value) return;
    const isUnchanged = !pending && reading.value === value;
    if (isUnchanged || (await save(reading.value))) setDraft((current) => (current === text ? null : current));
  }

  // Back, or scrolling a long table, removes a field without a blur.
  const commitUnseen = useEffectEvent(() => (error ? fail(error) : void commit()));
  useEffect(() => () => commitUnseen(), []);

  function onTextChange(text: string | null) {
    setDraft(text);
    clearError();
  }

  const box = {
    ...field,
    text: draft ?? writeText(codec, value),
    reading: draft === null || pending ? undefined : explainText(codec, draft),
    error: field.error ?? error,
    isSaved,
    onTextChange,
    onBlur(event: FocusEvent) {
      // Sending a refused value again would hide its message for a moment, and shift what is being clicked.
      if (error === undefined) void commit();
      field.onBlur?.(event);
    },
    onKeyDown(event: KeyboardEvent) {
      if (event.nativeEvent.isComposing) return;
      if (event.key === 'Escape' && draft !== null) {
        // The panel around the field closes only on the next Escape.
        event.stopPropagation();
        onTextChange(null);
      } else if (event.key === 'Enter' && (!field.multiline || event.ctrlKey || event.metaKey)) {
        event.preventDefault();
        void commit();
      }
      field.onKeyDown?.(event);
    },
  };

  /** Enters and saves a text in one step. */
  function enter(text: string) {
    onTextChange(text);
    void commit(text);
  }

  return { box, enter };
}
