import type { Scope } from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import { Confirm, Stack } from '../platform/index.ts';
import styles from './scope-dialog.module.css';

const labels: Record<Scope, string> = {
  this: 'This date only',
  following: 'This and following dates',
  all: 'All dates',
};

interface Props {
  title: string;
  confirmLabel: string;
  isDanger: boolean;
  /** With only one, nothing is asked. */
  scopes: [Scope, ...Scope[]];
  onConfirm: (scope: Scope) => Promise<unknown>;
  onClose: () => void;
  children?: ReactNode;
  /** Fields that go under the choice of dates. */
  fields?: ReactNode;
}

export function ScopeDialog({ scopes, onConfirm, children, fields, ...rest }: Props): ReactNode {
  const [scope, setScope] = useState(scopes[0]);
  return (
    <Confirm {...rest} onConfirm={() => onConfirm(scope)}>
      <Stack gap={2}>
        {children && <p>{children}</p>}
        {scopes.length > 1 && (
          <div role="radiogroup" aria-label="Which dates">
            {scopes.map((each) => (
              <label key={each} className={styles.scope}>
                <input
                  type="radio"
                  name="scope"
                  checked={each === scope}
                  onChange={() => setScope(each)}
                />
                {labels[each]}
              </label>
            ))}
          </div>
        )}
        {fields}
      </Stack>
    </Confirm>
  );
}
