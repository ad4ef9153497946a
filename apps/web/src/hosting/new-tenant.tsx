import type { Plan } from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import { Dialog, Form, Segmented, TextField } from '../platform/index.ts';
import { type AdminSignIn, Handover } from './handover.tsx';
import { originOf, planOptions, refreshTenants, useOperatorApi } from './operator.ts';

function slugFrom(name: string): string {
  const plain = name.toLowerCase().normalize('NFKD').replace(/\p{M}/gu, '');
  return (plain.match(/[a-z0-9]+/g) ?? []).join('-').slice(0, 32).replace(/-$/, '');
}

export function NewTenant({ onClose }: { onClose: () => void }): ReactNode {
  const api = useOperatorApi();
  const [name, setName] = useState('');
  const [typedSlug, setSlug] = useState<string>();
  const [plan, setPlan] = useState<Plan>('team');
  const [adminEmail, setAdminEmail] = useState('');
  const [created, setCreated] = useState<AdminSignIn>();
  const slug = typedSlug ?? slugFrom(name);

  async function create(): Promise<void> {
    const body = { name, slug, plan, adminEmail };
    const { temporaryPassword } = await api('POST /api/host/tenants', { body });
    setCreated({ slug, email: adminEmail, temporaryPassword });
    await refreshTenants();
  }

  return (
    <Dialog title={created ? `${name} is ready` : 'New tenant'} onClose={onClose}>
      {created ? (
        <Handover {...created} onClose={onClose} />
      ) : (
        <Form onSubmit={create} submitLabel="Create" onCancel={onClose}>
          <TextField
            label="Name"
            autoComplete="off"
            autoFocus
            isRequired
            value={name}
            onChange={setName}
          />
          <TextField
            label="Slug"
            description={slug ? originOf(slug) : 'The first part of its address. It cannot change.'}
            autoComplete="off"
            inputProps={{ autoCapitalize: 'none', spellCheck: false }}
            isRequired
            value={slug}
            onChange={(typed) => setSlug(typed.toLowerCase())}
          />
          <Segmented label="Plan" options={planOptions} value={plan} onChange={setPlan} />
          <TextField
            label="Admin's email"
            type="email"
            autoComplete="off"
            isRequired
            value={adminEmail}
            onChange={setAdminEmail}
          />
        </Form>
      )}
    </Dialog>
  );
}
