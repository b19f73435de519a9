import './ui/base.css';
import { noop, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { keepLastSeen } from './app/offline/lastSeen';
import { prefetch } from './app/prefetch';
import { routes } from './app/routes';
import { reloadAfterUpgrade } from './app/upgrade';
import { activateLanguage, deviceLanguage } from './i18n';
import { createQueryClient } from './lib';

addEventListener('vite:preloadError', () => void reloadAfterUpgrade());

const queryClient = createQueryClient();
keepLastSeen(queryClient);
void prefetch(queryClient);
const router = createBrowserRouter(routes);

// Preparing for a day without signal must not compete with the first page.
const INSTALL_AFTER_MS = 3_000;
if (import.meta.env.PROD) {
  const start = async () => (await import('./app/offline/install')).install(queryClient, router);
  setTimeout(() => void start().catch(noop), INSTALL_AFTER_MS);
}

void activateLanguage(deviceLanguage()).then(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <RouterProvider router={router} />
      </QueryClientProvider>
    </StrictMode>,
  ),
);
