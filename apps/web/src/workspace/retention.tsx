import { type ReactNode, useState } from 'react';
import { Card, Confirm, Section, Select, toastError } from '../platform/index.ts';

const FOR_GOOD = Number.POSITIVE_INFINITY;
const offered = [7, 30, 90, 180, 365, 730, 1825, FOR_GOOD];

function spanOf(days: number): string {
  if (days === FOR_GOOD) return 'For good';
  const [count, unit] = days % 365 === 0 ? [days / 365, 'year'] : [days, 'day'];
  return count.toLocaleString('en', { style: 'unit', unit, unitDisplay: 'long' });
}

interface Props {
  days: number | null;
  onSave: (days: number | null) => Promise<void>;
}

export function Retention({ days, onSave }: Props): ReactNode {
  const [shorter, setShorter] = useState<number>();
  const current = days ?? FOR_GOOD;
  const choices = [...new Set([current, ...offered])].sort((a, b) => a - b);

  function choose(chosen: number): void {
    if (chosen < current) setShorter(chosen);
    else onSave(chosen === FOR_GOOD ? null : chosen).catch(toastError);
  }

  return (
    <Section title="Retention">
      <Card>
        <Select
          label="Keep messages"
          description="Older messages are deleted with their files, in every conversation, pinned or not."
          options={choices.map((value) => ({ value, label: spanOf(value) }))}
          value={current}
          onChange={choose}
        />
      </Card>
      {shorter && (
        <Confirm
          title={`Delete messages after ${spanOf(shorter)}?`}
          confirmLabel="Delete older messages"
          onConfirm={() => onSave(shorter)}
          onClose={() => setShorter(undefined)}
        >
          Every message and file older than that is deleted now, and from then on each day. This
          cannot be undone.
        </Confirm>
      )}
    </Section>
  );
}
