import { type Quotas, sizeLabel, type Usage } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Badge, Progress } from '../platform/index.ts';
import styles from './workspace.module.css';

const count = (number: number): string => number.toLocaleString();

const meters: [kind: keyof Usage, label: string, format: (amount: number) => string][] = [
  ['people', 'People', count],
  ['storageBytes', 'Storage', sizeLabel],
  ['mailPerDay', 'Mail today', count],
];

export function QuotaMeters({ usage, quotas }: { usage: Usage; quotas: Quotas }): ReactNode {
  return (
    <ul aria-label="Usage" className={styles.meters}>
      {meters.map(([kind, label, format]) => {
        const [used, limit] = [usage[kind], quotas[kind]];
        const isFull = limit !== null && used >= limit;
        return (
          <li key={kind}>
            <p>
              <strong>{label}</strong> {isFull && <Badge tone="warning">Limit reached</Badge>}{' '}
              <span>
                {limit === null
                  ? `${format(used)}, no limit`
                  : `${format(used)} of ${format(limit)}`}
              </span>
            </p>
            {limit !== null && <Progress label={label} value={isFull ? 1 : used / limit} />}
          </li>
        );
      })}
    </ul>
  );
}
