import { noop, type QueryClient } from '@tanstack/react-query';
import { authQuery, preferencesQuery } from '@/features/account';
import { budgetOverviewQuery } from '@/features/budget';
import { timelineQuery } from '@/features/workitems';
import { dropEarlyAnswers } from '@/lib/earlyAnswers';
import { configQuery } from './config';
import { askedEarly, opensOverview } from './early';

/** Brings what `early.ts` has asked for into the cache, so that the first page is drawn once. Screens show a failure. */
export async function prefetch(queryClient: QueryClient): Promise<void> {
  queryClient.query(configQuery).catch(noop);
  const user = (await queryClient.query(authQuery).catch(() => null))?.user;
  await askedEarly;
  if (user) queryClient.query(preferencesQuery).catch(noop);
  if (user && opensOverview(user.role)) {
    queryClient.query(budgetOverviewQuery).catch(noop);
    queryClient.query(timelineQuery).catch(noop);
  }
  // A query sends its request a moment later.
  setTimeout(dropEarlyAnswers);
}
