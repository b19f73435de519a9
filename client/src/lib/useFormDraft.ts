import { useDraft } from './useDraft';

/** A form's values, which outlive a reload of this tab. Only what was changed is held; the rest follows `initial`. */
export function useFormDraft<Values extends object>(key: string, initial: Values) {
  const [text, setText] = useDraft(key);
  const changes = text ? (JSON.parse(text) as Partial<Values>) : {};
  return {
    values: { ...initial, ...changes },
    change: (more: Partial<Values>) => setText(JSON.stringify({ ...changes, ...more })),
    discard: () => setText(''),
  };
}
