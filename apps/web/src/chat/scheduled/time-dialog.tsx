import { type ReactNode, useState } from 'react';
import { Button, Dialog, Form, fullTime, Inline, TextField } from '../../platform/index.ts';

const MINUTE_MS = 60_000;
const MORNING_HOUR = 8;

/** The value of a `datetime-local` field, which is in the device's time zone. */
function localOf(time: Date): string {
  return new Date(+time - time.getTimezoneOffset() * MINUTE_MS).toISOString().slice(0, 16);
}

function morningIn(days: number): Date {
  const now = new Date();
  return new Date(now.getFullYear(), now.getMonth(), now.getDate() + days, MORNING_HOUR);
}

const suggestions: Record<string, () => Date> = {
  'In an hour': () => new Date(Date.now() + 60 * MINUTE_MS),
  Tomorrow: () => morningIn(1),
  'Next Monday': () => morningIn(7 - ((new Date().getDay() + 6) % 7)),
};

interface Props {
  initial?: string;
  onChoose: (sendAt: string) => Promise<unknown>;
  onClose: () => void;
}

export function TimeDialog({ initial, onChoose, onClose }: Props): ReactNode {
  const [local, setLocal] = useState(() => localOf(initial ? new Date(initial) : morningIn(1)));
  const time = new Date(local);
  const sendAt = time.getTime() > Date.now() ? time.toISOString() : undefined;

  async function submit(): Promise<void> {
    if (!sendAt) throw new Error('Choose a time that is still to come.');
    await onChoose(sendAt);
    onClose();
  }

  return (
    <Dialog title="Send later" size="sm" onClose={onClose}>
      <Form onSubmit={submit} submitLabel="Schedule" onCancel={onClose}>
        <Inline>
          {Object.entries(suggestions).map(([label, timeOf]) => (
            <Button key={label} size="sm" onPress={() => setLocal(localOf(timeOf()))}>
              {label}
            </Button>
          ))}
        </Inline>
        <TextField
          label="Send at"
          type="datetime-local"
          description={sendAt && fullTime(sendAt)}
          value={local}
          onChange={setLocal}
        />
      </Form>
    </Dialog>
  );
}
