// The page runs this ahead of the program, so that texts and data travel while the program is downloaded and started.
// All that it imports delays that: no React, and no index.ts. `prefetch.ts` takes the answers over.
import type { AuthState } from '@cornerstone/contracts';
import { bundles, deviceLanguage } from '@/i18n/languages';
import { askEarly } from '@/lib/earlyAnswers';
import { lastUser } from './offline/lastUser';

async function askForFirstPage() {
  const auth = askEarly('/api/auth/me');
  void askEarly('/api/config');
  // A device that knows its user saves the wait for this answer.
  const role = lastUser.role() ?? ((await (await auth).clone().json()) as AuthState).user?.role;
  if (!role) return;
  void askEarly('/api/users/me/preferences');
  if (!opensOverview(role)) return;
  void askEarly('/api/budget/overview');
  void askEarly('/api/timeline');
}

export const opensOverview = (role: string) => location.pathname === '/' && role !== 'contractor';

/** Settles once all is asked. The program meets any failure again, and shows it. */
export const askedEarly = askForFirstPage().catch(() => null);
bundles[deviceLanguage()].first().catch(() => null);
// The first formatter takes a phone a tenth of a second, and until the program arrives it has nothing else to do.
new Intl.DateTimeFormat();
