import { lazy, type ComponentType } from 'react';
import { withAllTexts } from '@/i18n';
import type texts from '@/i18n/en/overview.json';
import { AttentionCard } from './attention/AttentionCard';
import { MoneyAnswer } from './money/MoneyAnswer';
import { QuickActions } from './QuickActions';
import { TimeAnswer } from './time/TimeAnswer';

/** Beside the title, above or among the two answers, across the page under them, or in the column under one. */
export type Place = 'actions' | 'head' | 'answers' | 'outlook' | 'time' | 'money';

export interface CardEntry {
  /** Stored in the users' preferences, so it never changes. Its title is `cards.<id>` in the texts. */
  id: keyof typeof texts.cards;
  place: Place;
  Content: ComponentType;
  /** The page that tells the whole of it. */
  href?: string;
}

/** In the order shown. Only the answers and the actions are downloaded with the page. */
export const CARDS: CardEntry[] = [
  card('quick-actions', 'actions', QuickActions),
  card('attention', 'head', AttentionCard),
  card('move-in', 'answers', TimeAnswer),
  card('budget-health', 'answers', MoneyAnswer),
  later('forecast', 'outlook', '/forecast', async () => (await import('./Forecast')).Forecast),
  later('mini-gantt', 'time', '/schedule?view=chart', async () => (await import('./time/MiniGantt')).MiniGantt),
  later('milestones', 'time', '/schedule/milestones', async () => (await import('./time/Milestones')).Milestones),
  later('critical-path', 'time', '/schedule?view=chart', async () => (await import('./time/Critical')).Critical),
  later('progress', 'time', '/schedule?view=list', async () => (await import('./time/Progress')).Progress),
  later('recent-diary', 'time', '/site', async () => (await import('./RecentDiary')).RecentDiary),
  later('invoices', 'money', '/budget/invoices?concern=open', async () => (await import('./money/Invoices')).Invoices),
  later('budget-alerts', 'money', '/budget', async () => (await import('./money/Alerts')).Alerts),
  later('sources', 'money', '/budget/financing', async () => (await import('./money/Sources')).Sources),
  later('subsidies', 'money', '/budget/grants', async () => (await import('./money/Grants')).Grants),
];

function card(id: CardEntry['id'], place: Place, Content: ComponentType): CardEntry {
  return { id, place, Content };
}

function later(id: CardEntry['id'], place: Place, href: string, load: () => Promise<ComponentType>): CardEntry {
  return { id, place, href, Content: lazy(async () => ({ default: await withAllTexts(load()) })) };
}
