import { ApiError } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { Outlet } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import {
  AuthFrame,
  Form,
  Loaded,
  NotFound,
  TextField,
  usePageTitle,
  useStore,
} from '../platform/index.ts';
import styles from './host.module.css';
import { operatorKey, unlock } from './operator.ts';

export function HostPanel(): ReactNode {
  const isUnlocked = useStore(operatorKey, Boolean);
  return isUnlocked ? (
    <main className={styles.panel}>
      <Outlet />
    </main>
  ) : (
    <Locked />
  );
}

function Locked(): ReactNode {
  // The service worker answers a visit on any host, and only the server knows which has a panel.
  const query = useQuery({
    queryKey: ['has-host-panel'],
    queryFn: async () => (await fetch('/host', { method: 'HEAD' })).status !== 404,
  });
  return <Loaded query={query}>{(exists) => (exists ? <KeyForm /> : <NotFound />)}</Loaded>;
}

function KeyForm(): ReactNode {
  const [key, setKey] = useState('');
  usePageTitle('Host panel');

  function submit(): Promise<void> {
    return unlock(key.trim()).catch((error) => {
      const isWrong = error instanceof ApiError && error.code === 'UNAUTHENTICATED';
      throw isWrong ? new Error('That is not the operator key.') : error;
    });
  }

  return (
    <AuthFrame title="Host panel" description="Create and look after the workspaces you host.">
      <Form onSubmit={submit} submitLabel="Unlock" isWide>
        <TextField
          label="Operator key"
          description="The server's HOST_ADMIN_KEY."
          type="password"
          autoComplete="current-password"
          isRequired
          value={key}
          onChange={setKey}
        />
      </Form>
    </AuthFrame>
  );
}
