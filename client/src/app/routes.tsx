import type { ComponentType } from 'react';
import { type RouteObject } from 'react-router';
import { OverviewPage } from '@/features/overview';
import { withAllTexts } from '@/i18n';
import { Crash, NotFound } from './Problems';
import { Root } from './Root';
import { SignedIn } from './SignedIn';

/** The pages inside the shell. Their navigation entries are in `shell/navigation.ts`. */
const pages: RouteObject[] = [
  // Most visits begin here, so it comes with the program.
  { index: true, Component: OverviewPage },
  { path: 'forecast', lazy: page(() => import('@/features/forecast/ForecastPage'), 'ForecastPage') },
  // One route for the page and its panel, so that opening the panel leaves the page as it is.
  {
    path: 'schedule/items?/:id?',
    lazy: page(() => import('@/features/schedule/SchedulePage'), 'SchedulePage'),
  },
  {
    path: 'schedule/milestones/:id?',
    lazy: page(() => import('@/features/milestones/MilestonesPage'), 'MilestonesPage'),
  },
  { path: 'schedule/purchases/:id?', lazy: page(() => import('@/features/purchases/PurchasesPage'), 'PurchasesPage') },
  { path: 'budget', lazy: page(() => import('@/features/budget/BudgetPage'), 'BudgetPage') },
  { path: 'budget/invoices/:id?', lazy: page(() => import('@/features/invoices/InvoicesPage'), 'InvoicesPage') },
  { path: 'budget/financing/:id?', lazy: page(() => import('@/features/financing/FinancingPage'), 'FinancingPage') },
  { path: 'budget/grants/:id?', lazy: page(() => import('@/features/grants/GrantsPage'), 'GrantsPage') },
  { path: 'site/diary?/:id?', lazy: page(() => import('@/features/diary/DiaryPage'), 'DiaryPage') },
  { path: 'site/photos', lazy: page(() => import('@/features/photos/gallery/GalleryPage'), 'GalleryPage') },
  { path: 'site/documents', lazy: page(() => import('@/features/documents/DocumentsPage'), 'DocumentsPage') },
  { path: 'site/defects/:id?', lazy: page(() => import('@/features/defects/DefectsPage'), 'DefectsPage') },
  { path: 'contacts/:id?', lazy: page(() => import('@/features/contacts/ContactsPage'), 'ContactsPage') },
  { path: 'import', lazy: page(() => import('@/features/importing/ImportPage'), 'ImportPage') },
  { path: 'settings/:section?', lazy: page(() => import('@/features/settings/SettingsPage'), 'SettingsPage') },
  { path: '*', Component: NotFound },
];

export const routes: RouteObject[] = [
  {
    Component: Root,
    ErrorBoundary: Crash,
    HydrateFallback: () => null,
    children: [
      { path: 'setup', lazy: firstPage(() => import('@/features/signin/SetupPage'), 'SetupPage') },
      { path: 'login', lazy: firstPage(() => import('@/features/signin/LoginPage'), 'LoginPage') },
      { path: 'join', lazy: page(() => import('@/features/signin/JoinPage'), 'JoinPage') },
      { path: 'reset', lazy: page(() => import('@/features/signin/ResetPage'), 'ResetPage') },
      { path: 'signed-in', lazy: page(() => import('@/features/signin/SignedInAgainPage'), 'SignedInAgainPage') },
      // A page that fails leaves the shell standing.
      { Component: SignedIn, children: [{ ErrorBoundary: Crash, children: pages }] },
    ],
  },
];

/**
 * Downloads a page when it is first visited. Name the page's own file: were a feature's index.ts loaded this way,
 * whoever uses one hook from it would download all its pages.
 */
function page<Name extends string>(load: () => Promise<Record<NoInfer<Name>, ComponentType>>, name: Name) {
  return firstPage(() => withAllTexts(load()), name);
}

/** A page that makes do with the texts in `i18n/en/first.ts`. */
function firstPage<Name extends string>(load: () => Promise<Record<NoInfer<Name>, ComponentType>>, name: Name) {
  return async () => ({ Component: (await load())[name] });
}
