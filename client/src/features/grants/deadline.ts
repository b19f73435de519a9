import type { SubsidyProgram } from '@cornerstone/contracts';
import { toDay } from '@/lib/days';

/** An application needs quotes and often an adviser's signature, so a month is short. */
const SOON_IN_DAYS = 30;

/** The deadline of a grant that is still to be applied for. Afterwards it matters no more. */
export function deadlineOf(grant: Pick<SubsidyProgram, 'applicationStatus' | 'applicationDeadline'>, today: string) {
  const date = grant.applicationDeadline;
  if (!date || grant.applicationStatus !== 'eligible') return undefined;
  const daysLeft = toDay(date) - toDay(today);
  const urgency = daysLeft < 0 ? 'missed' : daysLeft <= SOON_IN_DAYS ? 'soon' : 'later';
  return { date, daysLeft, urgency } as const;
}
