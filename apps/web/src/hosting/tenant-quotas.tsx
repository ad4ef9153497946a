import {
  type OwnQuotas,
  type QuotaChanges,
  type Quotas,
  quotaKinds,
  sizeLabel,
  type TenantInUse,
} from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import {
  Button,
  Card,
  Dialog,
  Form,
  Inline,
  Section,
  Select,
  TextField,
  useEdits,
} from '../platform/index.ts';
import { QuotaMeters } from '../workspace/index.ts';
import { refreshTenants, useOperatorApi } from './operator.ts';
import { usageOf } from './usage.ts';

type Kind = keyof Quotas;
type Limit = QuotaChanges[Kind];

interface Props {
  tenant: TenantInUse;
  ownQuotas: OwnQuotas;
  planQuotas: Quotas;
}

/** `unit` is what a typed 1 stands for. */
const fields: Record<Kind, { label: string; amountLabel: string; unit: number }> = {
  people: { label: 'People', amountLabel: 'Accounts', unit: 1 },
  storageBytes: { label: 'Storage', amountLabel: 'Megabytes', unit: 2 ** 20 },
  mailPerDay: { label: 'Mail a day', amountLabel: 'Mails', unit: 1 },
};

export function TenantQuotas(props: Props): ReactNode {
  const { tenant } = props;
  const [isEditing, setEditing] = useState(false);
  if (!tenant.quotas) return null;
  const change = (
    <Button size="sm" onPress={() => setEditing(true)}>
      Change quotas
    </Button>
  );
  return (
    <Section title="Quotas" action={change}>
      <Card>
        <QuotaMeters usage={usageOf(tenant)} quotas={tenant.quotas} />
      </Card>
      {isEditing && <QuotaDialog {...props} onClose={() => setEditing(false)} />}
    </Section>
  );
}

function QuotaDialog({
  tenant: { slug },
  ownQuotas,
  planQuotas,
  onClose,
}: Props & { onClose: () => void }): ReactNode {
  const api = useOperatorApi();
  const { value, changes, edit, isUntouched } = useEdits<QuotaChanges>(ownQuotas);

  async function save(): Promise<void> {
    await api('PATCH /api/host/tenants/:slug', { params: { slug }, body: { quotas: changes } });
    await refreshTenants();
    onClose();
  }

  return (
    <Dialog title="Quotas" onClose={onClose}>
      <Form onSubmit={save} submitLabel="Save" isDisabled={isUntouched} onCancel={onClose}>
        <p>A limit below what is in use removes nothing. It only refuses more.</p>
        {quotaKinds.map((kind) => (
          <QuotaField
            key={kind}
            kind={kind}
            limit={value[kind]}
            ofPlan={planQuotas[kind]}
            onChange={(limit) => edit({ [kind]: limit })}
          />
        ))}
      </Form>
    </Dialog>
  );
}

interface FieldProps {
  kind: Kind;
  limit: Limit;
  ofPlan: number | null;
  onChange: (limit: Limit) => void;
}

function QuotaField({ kind, limit, ofPlan, onChange }: FieldProps): ReactNode {
  const { label, amountLabel, unit } = fields[kind];
  const start = typeof limit === 'number' ? limit : ofPlan;
  const [typed, setTyped] = useState(start === null ? '' : String(start / unit));
  const amountOf = (text: string): number => Math.round(Number(text) * unit);
  const planLabel =
    kind === 'storageBytes' && ofPlan !== null
      ? sizeLabel(ofPlan)
      : (ofPlan?.toLocaleString() ?? 'no limit');
  const limits = { plan: null, own: amountOf(typed), unlimited: 'unlimited' } as const;

  return (
    <Inline fill>
      <Select<keyof typeof limits>
        label={label}
        options={[
          { value: 'plan', label: `As the plan: ${planLabel}` },
          { value: 'own', label: 'Its own limit' },
          { value: 'unlimited', label: 'No limit' },
        ]}
        value={typeof limit === 'number' ? 'own' : (limit ?? 'plan')}
        onChange={(choice) => onChange(limits[choice])}
      />
      {typeof limit === 'number' && (
        <TextField
          label={amountLabel}
          type="number"
          isRequired
          inputProps={{ min: 0, step: unit === 1 ? 1 : 'any' }}
          value={typed}
          onChange={(text) => {
            setTyped(text);
            onChange(amountOf(text));
          }}
        />
      )}
    </Inline>
  );
}
