import type { DiaryEntry } from '@cornerstone/contracts';
import {
  BadgePercent,
  CalendarClock,
  ClipboardCheck,
  Diamond,
  Hammer,
  NotebookPen,
  ReceiptText,
  StickyNote,
  TriangleAlert,
  Truck,
  Wallet,
  type LucideIcon,
} from 'lucide-react';

export const MANUAL_KINDS = ['daily_log', 'site_visit', 'delivery', 'issue', 'general_note'] as const;
export type ManualKind = (typeof MANUAL_KINDS)[number];

export const KIND_ICONS: Record<DiaryEntry['entryType'], LucideIcon> = {
  daily_log: NotebookPen,
  site_visit: ClipboardCheck,
  delivery: Truck,
  issue: TriangleAlert,
  general_note: StickyNote,
  work_item_status: Hammer,
  invoice_created: ReceiptText,
  invoice_status: ReceiptText,
  subsidy_status: BadgePercent,
  milestone_delay: Diamond,
  budget_breach: Wallet,
  auto_reschedule: CalendarClock,
};
