import type { ParseKeys } from 'i18next';
import {
  BookUser,
  ChartGantt,
  ClipboardCheck,
  Diamond,
  Hammer,
  HardHat,
  House,
  NotebookPen,
  Package,
  Receipt,
  ReceiptText,
  Settings,
  Telescope,
  Wallet,
  type LucideIcon,
} from 'lucide-react';

export interface Destination {
  to: string;
  label: ParseKeys<'app'>;
  icon: LucideIcon;
}

export const sections: Destination[] = [
  { to: '/', label: 'navigation.overview', icon: House },
  { to: '/schedule', label: 'navigation.schedule', icon: ChartGantt },
  { to: '/budget', label: 'navigation.budget', icon: Wallet },
  { to: '/site', label: 'navigation.site', icon: HardHat },
  { to: '/contacts', label: 'navigation.contacts', icon: BookUser },
];

/** Apart from the sections, because the bottom bar has it under "More". */
export const forecast: Destination = { to: '/forecast', label: 'navigation.forecast', icon: Telescope };

export const settings: Destination = { to: '/settings', label: 'navigation.settings', icon: Settings };

/** What the "+" offers. Each is an address at which a page opens ready for the new entry. */
export const additions: (Destination & { label: `add.${string}` & ParseKeys<'search'> })[] = [
  { to: '/site?dialog=entry', label: 'add.diaryEntry', icon: NotebookPen },
  { to: '/site/defects?dialog=defect', label: 'add.defect', icon: ClipboardCheck },
  { to: '/schedule?view=list#add', label: 'add.workItem', icon: Hammer },
  { to: '/schedule/milestones#add', label: 'add.milestone', icon: Diamond },
  { to: '/schedule/purchases#add', label: 'add.purchase', icon: Package },
  { to: '/budget?dialog=cost', label: 'add.cost', icon: Receipt },
  { to: '/budget/invoices?dialog=invoice', label: 'add.invoice', icon: ReceiptText },
  { to: '/contacts#add', label: 'add.contact', icon: BookUser },
];
