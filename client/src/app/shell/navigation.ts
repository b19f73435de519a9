import type { ParseKeys } from 'i18next';
import { ChartGantt, Hammer, Settings, type LucideIcon } from 'lucide-react';

export interface Destination {
  to: string;
  label: ParseKeys<'app'>;
  icon: LucideIcon;
}

export const sections: Destination[] = [{ to: '/schedule', label: 'navigation.schedule', icon: ChartGantt }];

export const settings: Destination = { to: '/settings', label: 'navigation.settings', icon: Settings };

/** What the "+" offers. Each is an address at which a page opens ready for the new entry. */
export const additions: Destination[] = [{ to: '/schedule?view=list#add', label: 'add.workItem', icon: Hammer }];
