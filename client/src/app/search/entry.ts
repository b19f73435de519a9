import type { LucideIcon } from 'lucide-react';

/** A line among the results: a command, or a record that was found. */
export interface Entry {
  key: string;
  icon: LucideIcon;
  title: string;
  /** What it is, and where it belongs. */
  context?: string;
  excerpt?: string | null;
  amount?: number | null;
  date?: string | null;
  /** An address to go to, or something to do. */
  target: string | (() => void);
}
