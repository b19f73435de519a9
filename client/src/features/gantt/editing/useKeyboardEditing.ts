import { useEffect, useEffectEvent, type RefObject } from 'react';
import { useTranslation } from 'react-i18next';
import { lastChange } from '@/features/workitems';
import { toast } from '@/ui';
import type { Row, WorkRow } from '../model/rows';
import { pointAt } from '../model/spans';
import { workAt, type Surface } from './surface';
import { fixedBy, spanOf, stepped } from './wish';

const STEPS: Partial<Record<string, 1 | -1>> = { ArrowLeft: -1, ArrowRight: 1 };

/** The keys gather a change on the focused bar, and Enter saves it: five presses are one change, with one Undo. */
export function useKeyboardEditing(
  scroller: RefObject<HTMLElement | null>,
  { editor, model, subjectOf }: Surface,
  showRow: (row: Row) => void,
) {
  const { t } = useTranslation('ganttEditing');

  function pending() {
    const edit = editor.edit.get();
    return edit?.input === 'keyboard' ? edit : undefined;
  }

  function step(row: WorkRow, grip: 'move' | 'end', direction: 1 | -1) {
    const because = fixedBy(row.item, grip);
    if (because) {
      toast.show(t(`refused.${because}`));
      return;
    }
    const edit = pending();
    const subject = edit?.subject ?? subjectOf(row);
    const wish = stepped(subject, edit?.kind === 'dates' ? edit.wish : subject.origin, grip, direction);
    const span = spanOf(subject, wish);
    editor.show({ kind: 'dates', input: 'keyboard', subject, grip, wish, span });
    showRow({ ...row, span: pointAt(grip === 'end' ? span.end : span.start) });
  }

  function actionFor({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent, row: WorkRow | undefined) {
    const [edit, direction, letter] = [pending(), STEPS[key], key.toLowerCase()];
    if (altKey) return undefined;
    if (ctrlKey || metaKey) {
      const undo = letter === 'z' && !shiftKey && !edit && lastChange.get()?.undo;
      return undo ? () => void undo().catch(toast.error) : undefined;
    }
    if (edit && key === 'Escape') return editor.cancel;
    if (edit && (key === 'Enter' || key === ' ')) return () => void editor.save();
    if (!row || edit?.kind === 'link') return undefined;
    if (direction) return () => step(row, shiftKey ? 'end' : 'move', direction);
    if (letter !== 'l') return undefined;
    return () => editor.show({ kind: 'link', input: 'keyboard', subject: subjectOf(row), target: undefined });
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const action = actionFor(event, workAt(event, model));
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  });

  /** A link is aimed by moving the focus to another bar. Anything else that takes the focus away drops the change. */
  const onFocus = useEffectEvent((event: FocusEvent, isInChart: boolean) => {
    const edit = pending();
    const item = workAt(event, model)?.item;
    const isOwn = item?.id === edit?.subject.item.id;
    if (edit?.kind === 'link' && isInChart) editor.show({ ...edit, target: isOwn ? undefined : item });
    else if (edit && !isOwn) editor.cancel();
  });
  const onPointerDown = useEffectEvent(() => pending() && editor.cancel());

  useEffect(() => {
    const element = scroller.current;
    if (!element) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    element.addEventListener('keydown', (event) => onKeyDown(event), options);
    addEventListener('focusin', (event) => onFocus(event, event.composedPath().includes(element)), options);
    addEventListener('pointerdown', () => onPointerDown(), options);
    return () => listening.abort();
  }, [scroller]);
}
