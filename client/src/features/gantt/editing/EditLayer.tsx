import type { Timeline } from '@cornerstone/contracts';
import { useEffect, useEffectEvent, useMemo, useRef, type RefObject } from 'react';
import { VisuallyHidden } from 'react-aria-components';
import { createPortal } from 'react-dom';
import { usePlanChanges } from '@/features/workitems';
import { barBox, type Layout } from '../model/layout';
import type { Row, RowModel } from '../model/rows';
import { useDaysOff } from '../useDaysOff';
import { Caption } from './Caption';
import styles from './editing.module.css';
import { createEditor, isAnswerTo } from './editor';
import { EditShapes } from './EditShapes';
import { Ghosts } from './Ghosts';
import { MouseHandles, TouchHandles } from './Handles';
import { asWork, type Surface } from './surface';
import { useKeyboardEditing } from './useKeyboardEditing';
import { usePointerEditing } from './usePointerEditing';
import { useWording } from './useWording';
import { subjectOf } from './wish';

/** A bar can be dragged past the plan's last day, and must meet the holidays there too. */
const DAYS_BEYOND = 365;

interface Props {
  scroller: RefObject<HTMLElement | null>;
  timeline: Timeline;
  model: RowModel;
  layout: Layout;
  /** Those in view. */
  rows: Row[];
  hovered: Row | undefined;
  showRow: (row: Row) => void;
  onOpen: (row: Row) => void;
}

/**
 * Makes the bars that carry `data-bar` editable. It listens at the scroller and draws on top of the chart, so that a
 * drag renders nothing but this layer.
 */
export function EditLayer({ scroller, timeline, model, layout, rows, hovered, showRow, onOpen }: Props) {
  const changes = usePlanChanges();
  const { describe, describeHold } = useWording();
  const editor = useMemo(() => createEditor(changes, describeHold), [changes, describeHold]);
  const dayOff = useDaysOff(timeline.calendar, model.span.start, model.span.end + DAYS_BEYOND);
  const surface: Surface = {
    editor,
    layout,
    model,
    subjectOf: ({ item, span }) => subjectOf(item, span, timeline, (day) => dayOff(day) !== undefined),
  };
  const picked = usePointerEditing(scroller, surface);
  useKeyboardEditing(scroller, surface, showRow);

  // New dates sort a bar into another row, which may be out of view.
  const showMoved = useEffectEvent(() => {
    const moved = model.rowsById.get(editor.takeMovedId() ?? '');
    if (moved) showRow(moved);
  });
  useEffect(() => showMoved(), [model]);

  const edit = editor.edit.useValue();
  const latest = editor.answer.useValue();
  const isAnswered = edit !== undefined && isAnswerTo(edit, latest);
  // Dates close to the wished ones have much the same effect. A link to another bar has not.
  const answer = isAnswered || edit?.kind === 'dates' ? latest : undefined;
  const anchor = useRef<SVGRectElement>(null);
  const row = model.rowsById.get(edit?.subject.item.id ?? '');
  const pointedAt = edit || picked ? undefined : asWork(hovered);
  const preview = answer?.outcome?.preview;
  const words = edit && describe(edit, answer);
  // Speech cannot keep up with a pointer, and should not read out the effect of an earlier key.
  const isSpoken =
    edit?.input === 'keyboard' && (isAnswered || edit.kind === 'refused' || (edit.kind === 'link' && !edit.target));

  return (
    <g className={styles.layer} data-editing={edit?.kind} data-held-back={words?.warning && ''} aria-hidden>
      {preview && <Ghosts layout={layout} model={model} rows={rows} preview={preview} />}
      {edit && row && <EditShapes layout={layout} model={model} row={row} edit={edit} anchorRef={anchor} />}
      {picked && <TouchHandles row={picked} box={barBox(layout, picked)} />}
      {pointedAt && <MouseHandles row={pointedAt} box={barBox(layout, pointedAt)} onClick={() => onOpen(pointedAt)} />}
      {createPortal(
        <>
          {words && <Caption words={words} anchor={anchor} gap={edit.input === 'touch' ? 32 : 10} />}
          <VisuallyHidden aria-live="polite" aria-atomic>
            {isSpoken && words && [`${words.headline}.`, words.warning, words.effect, words.keys].join(' ')}
          </VisuallyHidden>
        </>,
        document.body,
      )}
    </g>
  );
}
