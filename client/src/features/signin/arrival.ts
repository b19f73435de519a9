import { useLocation } from 'react-router';

/** What the page that led to the login page left in the history entry. Unlike a query, no link can set it. */
export interface Arrival {
  /** Where the user wanted to go. */
  from?: string;
  /** What was just made, and for which address. */
  ready?: { what: 'account' | 'password'; email: string };
}

export const useArrival = (): Arrival => (useLocation().state as Arrival | null) ?? {};
