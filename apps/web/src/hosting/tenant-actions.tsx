import type { Tenant } from '@rookery/protocol';
import { useNavigate } from '@tanstack/react-router';
import { CirclePause, CirclePlay, KeyRound, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Confirm, Dialog, Form, IconTile, List, Row, TextField, toast } from '../platform/index.ts';
import { type AdminSignIn, Handover } from './handover.tsx';
import { refreshTenants, useOperatorApi } from './operator.ts';

interface Props {
  tenant: Tenant;
  adminEmails: string[];
}

type Asking = Props & { onClose: () => void };

export function TenantActions(props: Props): ReactNode {
  const [asking, ask] = useState<'reset' | 'status' | 'delete'>();
  const dialog = { ...props, onClose: () => ask(undefined) };
  const isActive = props.tenant.status === 'active';
  return (
    <>
      <List>
        <Row
          title="Reset an admin's password"
          description={props.adminEmails.join(', ')}
          leading={<IconTile icon={KeyRound} size="sm" />}
          onPress={() => ask('reset')}
        />
        <Row
          title={isActive ? 'Suspend' : 'Restore'}
          description={isActive ? 'Shuts everyone out and keeps the data' : 'Lets everyone back in'}
          leading={<IconTile icon={isActive ? CirclePause : CirclePlay} size="sm" />}
          onPress={() => ask('status')}
        />
        <Row
          isDanger
          title="Delete"
          description="Removes its people, messages and files for good"
          leading={<IconTile icon={Trash2} size="sm" colour="var(--danger)" />}
          onPress={() => ask('delete')}
        />
      </List>
      {asking === 'reset' && <ResetAdmin {...dialog} />}
      {asking === 'status' && <ChangeStatus {...dialog} />}
      {asking === 'delete' && <DeleteTenant {...dialog} />}
    </>
  );
}

function ResetAdmin({ tenant: { slug }, adminEmails, onClose }: Asking): ReactNode {
  const api = useOperatorApi();
  const [email, setEmail] = useState(adminEmails[0] ?? '');
  const [signIn, setSignIn] = useState<AdminSignIn>();

  async function reset(): Promise<void> {
    const request = { params: { slug }, body: { email } };
    setSignIn({ slug, ...(await api('POST /api/host/tenants/:slug/reset-admin', request)) });
    await refreshTenants();
  }

  return (
    <Dialog title="Reset an admin's password" onClose={onClose}>
      {signIn ? (
        <Handover {...signIn} onClose={onClose} />
      ) : (
        <Form onSubmit={reset} submitLabel="Reset" onCancel={onClose}>
          <TextField
            label="Email"
            description="They are signed out everywhere, and become an admin if they are not one."
            inputMode="email"
            autoComplete="off"
            isRequired
            value={email}
            onChange={setEmail}
          />
        </Form>
      )}
    </Dialog>
  );
}

function ChangeStatus({ tenant: { slug, name, status }, onClose }: Asking): ReactNode {
  const api = useOperatorApi();
  const [suspends] = useState(status === 'active');
  const verb = suspends ? 'Suspend' : 'Restore';

  async function change(): Promise<void> {
    await api('PATCH /api/host/tenants/:slug', {
      params: { slug },
      body: { status: suspends ? 'suspended' : 'active' },
    });
    await refreshTenants();
  }

  return (
    <Confirm
      title={`${verb} ${name}?`}
      confirmLabel={verb}
      isDanger={suspends}
      onConfirm={change}
      onClose={onClose}
    >
      {suspends
        ? 'Its people are disconnected at once and see a page that says so. Nothing is deleted.'
        : 'Its people find everything as they left it.'}
    </Confirm>
  );
}

function DeleteTenant({ tenant: { slug, name }, onClose }: Asking): ReactNode {
  const api = useOperatorApi();
  const navigate = useNavigate();
  const [confirm, setConfirm] = useState('');

  async function remove(): Promise<void> {
    await api('DELETE /api/host/tenants/:slug', { params: { slug }, query: { confirm } });
    toast(`${name} was deleted`);
    await navigate({ to: '/host', replace: true });
  }

  return (
    <Dialog title={`Delete ${name}?`} role="alertdialog" size="sm" onClose={onClose}>
      <Form
        onSubmit={remove}
        submitLabel="Delete for good"
        isDanger
        isDisabled={confirm !== slug}
        onCancel={onClose}
      >
        <p>All its people, messages, events and files are removed. This cannot be undone.</p>
        <TextField
          label={`Type ${slug} to confirm`}
          autoComplete="off"
          inputProps={{ autoCapitalize: 'none', spellCheck: false }}
          value={confirm}
          onChange={setConfirm}
        />
      </Form>
    </Dialog>
  );
}
