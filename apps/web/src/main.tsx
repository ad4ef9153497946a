import '@fontsource-variable/inter/wght.css';
import './platform/ui/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRouter, RouterProvider } from '@tanstack/react-router';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followTaps } from './notifications/index.ts';
import {
  type Contribution,
  Contributions,
  Crashed,
  followAppearance,
  followAttention,
  followClock,
  followViewport,
  LoadingState,
  NotFound,
  offerUpdates,
  queryClient,
  restoreSession,
} from './platform/index.ts';
import { routeTree } from './route-tree.gen.ts';

const router = createRouter({
  routeTree,
  defaultPreload: 'intent',
  defaultPendingComponent: LoadingState,
  defaultPendingMinMs: 0,
  defaultErrorComponent: Crashed,
  defaultNotFoundComponent: NotFound,
});

declare module '@tanstack/react-router' {
  interface Register {
    router: typeof router;
  }
  interface StaticDataRouteOption {
    /** Hides the tab bar on a phone. */
    fullScreen?: boolean;
  }
}

const contributions = import.meta.glob<Contribution>('./**/contributions.{ts,tsx}', {
  eager: true,
  import: 'contribution',
});

// Should a screen bring zod along, zod must not try `eval`, which the content security policy forbids.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

followAppearance();
followAttention();
followTaps(router.history);
followClock();
followViewport();
offerUpdates();
void restoreSession();

const root = document.getElementById('root');
if (!root) throw new Error('index.html has no #root element.');

createRoot(root).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <Contributions value={contributions}>
        <RouterProvider router={router} />
      </Contributions>
    </QueryClientProvider>
  </StrictMode>,
);
