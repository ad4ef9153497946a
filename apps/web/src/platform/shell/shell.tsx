import { Outlet } from '@tanstack/react-router';
import type { ComponentType, ReactNode } from 'react';
import { ClientContext, useStore } from '../session/hooks.ts';
import { type Session, session } from '../session/session.ts';
import { LoadingState } from '../ui/states.tsx';
import { ConnectionBanner } from './connection-banner.tsx';
import styles from './shell.module.css';
import { Slot } from './slots.tsx';
import { TabBar } from './tab-bar.tsx';

interface Props {
  SignedOut: ComponentType<Extract<Session, { status: 'signed-out' }>>;
}

/** Sign-in shows at the address that was asked for, so a link leads to its target afterwards. */
export function Shell({ SignedOut }: Props): ReactNode {
  const current = useStore(session, (state) => state);
  if (current.status === 'loading') return <LoadingState />;
  if (current.status === 'signed-out') return <SignedOut {...current} />;

  return (
    <ClientContext value={current.client}>
      <div key={current.client.snapshot.get().me.id} className={styles.shell}>
        <TabBar />
        <main className={styles.main}>
          <ConnectionBanner />
          <Slot name="signedIn" props={{}} />
          <div className={styles.screen}>
            <Outlet />
          </div>
        </main>
      </div>
    </ClientContext>
  );
}
