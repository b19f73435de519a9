import type { DelayPrice } from '@/features/forecast';
import { i18n } from '@/i18n';
import { toDay } from '@/lib/days';
import { toast } from '@/ui';
import { lastChange, type PlanEffect } from './lastChange';

/** The list opens over the schedule, whose view and zoom are kept. */
function vendorsToCall(): string {
  const params = new URLSearchParams(location.pathname.startsWith('/schedule') ? location.search : '');
  params.set('calls', 'open');
  return `/schedule?${params.toString()}`;
}

/** "move-in is 4 days later", to go into a sentence. These are calendar days, as the family counts them. */
export function describeFinish(
  { previousFinish, finish }: Pick<PlanEffect, 'previousFinish' | 'finish'>,
  price?: DelayPrice,
): string {
  const days = previousFinish && finish ? toDay(finish) - toDay(previousFinish) : 0;
  if (days === 0) return i18n.t('reschedule:finish.same');
  const count = Math.abs(days);
  const change = i18n.t(days > 0 ? 'reschedule:finish.later' : 'reschedule:finish.earlier', { count });
  if (!price) return change;
  return i18n.t(days > 0 ? 'reschedule:finish.costs' : 'reschedule:finish.saves', { change, amount: price(count) });
}

/** Says what moved, after the `lead` if there is one, and offers to take it back. With nothing to say it is silent. */
export function reportChange(effect: PlanEffect, restore: () => Promise<unknown>, lead?: string, price?: DelayPrice) {
  const count = effect.moved.length;
  const moved = count > 0 && i18n.t('reschedule:moved', { count, finish: describeFinish(effect, price) });
  const message = [lead, moved].filter(Boolean).join(' ');
  if (!message) return;

  async function undo() {
    await restore();
    lastChange.set(undefined);
    dismiss();
    toast.show(i18n.t('reschedule:undone'));
  }
  const concernsVendors = effect.moved.some(({ item }) => item.assignedVendor);
  const link = concernsVendors ? { label: i18n.t('reschedule:whomToCall'), href: vendorsToCall() } : undefined;
  const dismiss = toast.undo(message, undo, link);
  lastChange.set({ ...effect, undo });
}
