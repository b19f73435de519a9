import { QueryClientProvider } from '@tanstack/react-query';
import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import type { ReactNode } from 'react';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { createQueryClient } from '@/lib';
import { Toasts, UiProvider } from '@/ui';

interface Options {
  url?: string;
  /** The route's pattern, for a screen that reads parameters: `/schedule/items/:id`. */
  path?: string;
  /** Decides how numbers and dates are written. For German texts, `await activateLanguage('de')` first. */
  locale?: string;
}

export function renderScreen(screen: ReactNode, { url = '/', path = '*', locale = 'en-US' }: Options = {}) {
  const queryClient = createQueryClient();
  const element = (
    <UiProvider locale={locale} currency="EUR">
      {screen}
      <Toasts />
    </UiProvider>
  );
  const router = createMemoryRouter([{ path, element }], { initialEntries: [url] });
  const view = render(
    <QueryClientProvider client={queryClient}>
      <RouterProvider router={router} />
    </QueryClientProvider>,
  );
  return { ...view, user: userEvent.setup(), router, queryClient };
}
