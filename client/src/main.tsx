import './ui/base.css';
import { noop, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { configQuery } from './app/config';
import { routes } from './app/routes';
import { reloadAfterUpgrade } from './app/upgrade';
import { authQuery, deviceLanguage } from './features/account';
import { activateLanguage } from './i18n';
import { createQueryClient } from './lib';

addEventListener('vite:preloadError', () => void reloadAfterUpgrade());

// All that the first page needs is asked for at once. Root shows a failure.
const queryClient = createQueryClient();
void queryClient.query(authQuery).catch(noop);
void queryClient.query(configQuery).catch(noop);
const router = createBrowserRouter(routes);

void activateLanguage(deviceLanguage()).then(() =>
  createRoot(document.getElementById('root') as HTMLElement).render(
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <RouterProvider router={router} />
      </QueryClientProvider>
    </StrictMode>,
  ),
);
