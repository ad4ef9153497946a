import type { ReplyOf, Tenant } from '@rookery/protocol';
import { useQuery } from '@tanstack/react-query';
import { useParams } from '@tanstack/react-router';
import { ExternalLink } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  ButtonAnchor,
  Card,
  Form,
  Hint,
  Loaded,
  Notice,
  Page,
  Section,
  Segmented,
  TextField,
  toast,
  useEdits,
} from '../platform/index.ts';
import styles from './host.module.css';
import { originOf, planOptions, refreshTenants, useOperatorApi } from './operator.ts';
import { TenantActions } from './tenant-actions.tsx';
import { TenantQuotas } from './tenant-quotas.tsx';
import { measures } from './usage.ts';

const NAMES_SHOWN = 30;

export function TenantPage(): ReactNode {
  const api = useOperatorApi();
  const { slug } = useParams({ from: '/host/$slug' });
  const query = useQuery({
    queryKey: ['host', 'tenant', slug],
    queryFn: () => api('GET /api/host/tenants/:slug', { params: { slug } }),
  });
  const open = query.data && (
    <ButtonAnchor size="sm" icon={ExternalLink} href={originOf(slug)} target="_blank">
      Open
    </ButtonAnchor>
  );
  return (
    <Page title={query.data?.tenant.name ?? slug} back={{ to: '/host' }} actions={open}>
      <Loaded query={query}>{(details) => <Details {...details} />}</Loaded>
    </Page>
  );
}

function Details({
  tenant,
  admins,
  online,
  ...quotas
}: ReplyOf<'GET /api/host/tenants/:slug'>): ReactNode {
  const names = online.slice(0, NAMES_SHOWN).map(({ name }) => name);
  const more = online.length > NAMES_SHOWN ? ` and ${online.length - NAMES_SHOWN} more` : '';
  return (
    <>
      {tenant.status === 'suspended' && (
        <Notice tone="warning">This tenant is suspended, so none of its people can get in.</Notice>
      )}
      <Card>
        <dl className={styles.usage}>
          {measures.map(([label, read]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{read(tenant)}</dd>
            </div>
          ))}
        </dl>
        {names.length > 0 && <Hint>Online now: {names.join(', ') + more}</Hint>}
      </Card>
      <Section title="Details">
        <Editor key={tenant.slug} tenant={tenant} />
      </Section>
      <TenantQuotas tenant={tenant} {...quotas} />
      <Section title="Access">
        <TenantActions tenant={tenant} adminEmails={admins.map(({ email }) => email)} />
      </Section>
    </>
  );
}

function Editor({ tenant }: { tenant: Tenant }): ReactNode {
  const api = useOperatorApi();
  const { value, changes, edit, clear, isUntouched } =
    useEdits<Pick<Tenant, 'name' | 'plan' | 'customDomain'>>(tenant);

  async function save(): Promise<void> {
    await api('PATCH /api/host/tenants/:slug', {
      params: { slug: tenant.slug },
      body: changes,
    });
    toast('Saved');
    await refreshTenants();
    clear();
  }

  return (
    <Card>
      <Form onSubmit={save} submitLabel="Save" isDisabled={isUntouched}>
        <TextField
          label="Name"
          autoComplete="off"
          isRequired
          value={value.name}
          onChange={(name) => edit({ name })}
        />
        <Segmented
          label="Plan"
          options={planOptions}
          value={value.plan}
          onChange={(plan) => edit({ plan })}
        />
        <Hint>
          Brand adds branding to Chat. The Team plan adds teams and the schedule. A downgrade hides
          data and deletes none.
        </Hint>
        <TextField
          label="Custom domain"
          description={`Point it at ${location.hostname} with a CNAME record.`}
          placeholder="chat.example.org"
          inputMode="url"
          autoComplete="off"
          inputProps={{ autoCapitalize: 'none', spellCheck: false }}
          value={value.customDomain ?? ''}
          onChange={(domain) => edit({ customDomain: domain.trim() || null })}
        />
      </Form>
    </Card>
  );
}
