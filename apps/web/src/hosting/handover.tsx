import { Copy } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, copy, Hint, Inline, Stack } from '../platform/index.ts';
import styles from './host.module.css';
import { originOf } from './operator.ts';

export interface AdminSignIn {
  slug: string;
  email: string;
  temporaryPassword?: string;
}

/** What the operator passes on to a tenant's admin. */
export function Handover(props: AdminSignIn & { onClose: () => void }): ReactNode {
  const { slug, email, temporaryPassword, onClose } = props;
  const lines = [
    ['Address', originOf(slug)],
    ['Email', email],
    ['Temporary password', temporaryPassword],
  ].filter(([, value]) => value);

  const text = lines.map((line) => line.join(': ')).join('\n');

  return (
    <Stack>
      <dl className={styles.handover}>
        {lines.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <Hint>Pass these on to the admin. The password is shown only now.</Hint>
      <Inline fill>
        <Button icon={Copy} onPress={() => copy(text)}>
          Copy
        </Button>
        <Button variant="primary" autoFocus onPress={onClose}>
          Done
        </Button>
      </Inline>
    </Stack>
  );
}
