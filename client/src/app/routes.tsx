import type { ComponentType } from 'react';
import { Navigate, type RouteObject } from 'react-router';
import { Crash, NotFound } from './Problems';
import { Root } from './Root';
import { SignedIn } from './SignedIn';

/** The pages inside the shell. Their navigation entries are in `shell/navigation.ts`. */
const pages: RouteObject[] = [
  { index: true, element: <Navigate to="/settings" replace /> },
  // One route for the page and its panel, so that opening the panel leaves the page as it is.
  { path: 'schedule/items?/:workItemId?', lazy: page(() => import('@/features/schedule'), 'SchedulePage') },
  { path: 'settings', lazy: page(() => import('@/features/settings'), 'SettingsPage') },
  { path: '*', Component: NotFound },
];

export const routes: RouteObject[] = [
  {
    Component: Root,
    ErrorBoundary: Crash,
    HydrateFallback: () => null,
    children: [
      { path: 'setup', lazy: page(() => import('@/features/signin'), 'SetupPage') },
      { path: 'login', lazy: page(() => import('@/features/signin'), 'LoginPage') },
      // A page that fails leaves the shell standing.
      { Component: SignedIn, children: [{ ErrorBoundary: Crash, children: pages }] },
    ],
  },
];

/** Downloads a feature when one of its pages is first visited. */
function page<Name extends string>(load: () => Promise<Record<NoInfer<Name>, ComponentType>>, name: Name) {
  return async () => ({ Component: (await load())[name] });
}
