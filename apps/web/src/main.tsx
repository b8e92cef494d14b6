import '@fontsource-variable/inter/wght.css';
import './design/tokens.css';
import './design/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter } from 'react-router';
import { RouterProvider } from 'react-router/dom';
import { queryClient } from './api/query-client';
import { Toasts } from './design/toast';
import { routes } from './routes';
import { acceptSignInLinks } from './session/session';
import { restoreTheme } from './shell/theme';

// Before the router reads the address, so that it never holds the key.
acceptSignInLinks();
restoreTheme();

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root element.');

createRoot(root).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <RouterProvider router={createBrowserRouter(routes)} />
      <Toasts />
    </QueryClientProvider>
  </StrictMode>,
);
