import { limits, type Occurrence } from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import { api, Dialog, Form, TextField } from '../platform/index.ts';
import { refetchSchedule } from './live.tsx';

export function ResultDialog({
  occurrence,
  onClose,
}: {
  occurrence: Occurrence;
  onClose: () => void;
}): ReactNode {
  const { eventId: id, recurrenceId } = occurrence;
  const [result, setResult] = useState(occurrence.result);

  async function save(): Promise<void> {
    await api('PATCH /api/schedule/events/:id', {
      params: { id },
      query: { recurrenceId },
      body: { result },
    });
    await refetchSchedule();
    onClose();
  }

  return (
    <Dialog title="Result" size="sm" onClose={onClose}>
      <Form submitLabel="Save" onSubmit={save} onCancel={onClose}>
        <TextField
          label="How did it end?"
          placeholder="Won 3–1"
          autoFocus
          autoComplete="off"
          maxLength={limits.matchDetailCharacters}
          value={result}
          onChange={setResult}
        />
      </Form>
    </Dialog>
  );
}
