import '@fontsource-variable/inter/wght.css';
import './ui/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { createRouter, RouterProvider } from '@tanstack/react-router';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followTaps } from './notifications/taps.ts';
import { offerUpdates } from './pwa/updates.ts';
import { routeTree } from './route-tree.gen.ts';
import { queryClient } from './session/api.ts';
import { restoreSession } from './session/session.ts';
import { followAppearance } from './settings/appearance.ts';
import { followAttention } from './shell/attention.ts';
import type { Contribution } from './shell/contribution.ts';
import { Crashed, NotFound } from './shell/root.tsx';
import { Contributions } from './shell/slots.tsx';
import { followViewport } from './shell/viewport.ts';
import { LoadingState } from './ui/states.tsx';
import { followClock } from './ui/time.ts';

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

const contributions = import.meta.glob<Contribution>('./*/contributions.{ts,tsx}', {
  eager: true,
  import: 'contribution',
});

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
