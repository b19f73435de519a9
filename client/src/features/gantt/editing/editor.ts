import type { DateReason, TimelineItem } from '@cornerstone/contracts';
import type { usePlanChanges } from '@/features/workitems';
import { createStore } from '@/lib';
import { toast } from '@/ui';
import type { Point } from '../model/arrows';
import type { Span } from '../model/timeScale';
import { tryOut, tryOutLink, type Outcome } from './tryOut';
import { isSameWish, type Grip, type Subject, type Wish } from './wish';

interface Common {
  subject: Subject;
  input: 'mouse' | 'touch' | 'keyboard';
}

export interface DateEdit extends Common {
  kind: 'dates';
  grip: Grip;
  wish: Wish;
  /** Where the bar is drawn: under the pointer, also on a day off. */
  span: Span;
}

export interface LinkEdit extends Common {
  kind: 'link';
  target: TimelineItem | undefined;
  pointer?: Point;
}

/** A pull on a bar that does not give way. */
export interface RefusedEdit extends Common {
  kind: 'refused';
  because: 'done' | 'begun';
}

export type Edit = DateEdit | LinkEdit | RefusedEdit;

/** The latest answer, which during a fast drag is to an earlier edit. */
export type Answer = { to: Edit } & ({ outcome: Outcome } | { outcome?: undefined; error: unknown });

/** Whether the edit asks for the very dates, or the very link, that were answered. */
export function isAnswerTo(edit: Edit, answer: Answer | undefined): boolean {
  const asked = answer?.to;
  if (edit.kind === 'dates') return asked?.kind === 'dates' && isSameWish(asked.wish, edit.wish);
  return edit.kind === 'link' && asked?.kind === 'link' && asked.target?.id === edit.target?.id;
}

/** Nothing, where there is nothing to ask. */
function outcomeOf(edit: Edit): Promise<Outcome> | undefined {
  if (edit.kind === 'dates') return tryOut(edit.subject, edit.grip, edit.wish);
  const target = edit.kind === 'link' ? edit.target : undefined;
  return target && tryOutLink({ predecessorId: edit.subject.item.id, successorId: target.id });
}

/** After a preview, the next waits as long as that one took, up to this: in a large plan they would leave no time to draw. */
const LONGEST_REST_MS = 100;

export type Editor = ReturnType<typeof createEditor>;

/** The one change being made in the chart, whether by mouse, finger or keys. Only the overlay follows its stores. */
export function createEditor(changes: ReturnType<typeof usePlanChanges>, describeHold: (reason: DateReason) => string) {
  const edit = createStore<Edit | undefined>(undefined);
  const answer = createStore<Answer | undefined>(undefined);
  let asking = Promise.resolve();
  let resting = Promise.resolve();
  let isSaving = false;
  let movedId: string | undefined;

  /** Runs after the request before it, and asks about the wish of that moment: those in between are skipped. */
  async function ask() {
    if (!isSaving) await resting;
    const to = edit.get();
    if (!to || isAnswerTo(to, answer.get())) return;
    const askedAt = performance.now();
    const next = await outcomeOf(to)?.then(
      (outcome) => ({ to, outcome }),
      (error: unknown) => ({ to, error }),
    );
    resting = new Promise((resolve) => setTimeout(resolve, Math.min(performance.now() - askedAt, LONGEST_REST_MS)));
    if (edit.get()?.subject === to.subject) answer.set(next);
  }

  async function saveDates({ subject, wish }: DateEdit) {
    if (isSameWish(wish, subject.origin)) return;
    await asking;
    const last = answer.get();
    if (!last) return;
    if (!last.outcome) throw last.error;
    const { change, preview, heldBy } = last.outcome;
    const remark = heldBy && describeHold(heldBy);
    if (preview.moved.length > 0) {
      movedId = subject.item.id;
      await changes.update(movedId, change, remark);
    } else if (remark) {
      toast.show(remark);
    }
  }

  async function saveLink({ subject, target }: LinkEdit) {
    if (!target) return;
    const pair = { predecessorId: subject.item.id, successorId: target.id };
    await changes.link({ ...pair, dependencyType: 'finish_to_start', leadLagDays: 0, lagElapsed: false });
  }

  function cancel() {
    if (isSaving) return;
    edit.set(undefined);
    answer.set(undefined);
  }

  return {
    edit,
    answer,
    isSaving: () => isSaving,
    /** The item whose dates were last saved, told once. */
    takeMovedId() {
      const id = movedId;
      movedId = undefined;
      return id;
    },
    cancel,
    show(next: Edit) {
      if (isSaving) return;
      edit.set(next);
      asking = asking.then(ask);
    },
    /** The overlay stays until the chart shows the result, so that the bar does not jump back in between. */
    async save() {
      const current = edit.get();
      if (isSaving) return;
      isSaving = true;
      try {
        if (current?.kind === 'dates') await saveDates(current);
        if (current?.kind === 'link') await saveLink(current);
      } catch (error) {
        movedId = undefined;
        toast.error(error);
      }
      isSaving = false;
      cancel();
    },
  };
}
