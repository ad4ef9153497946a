import { type Duty, limits, type NewDuty, type Occurrence } from '@rookery/protocol';
import { type ReactNode, useState } from 'react';
import { api, Dialog, Form, TextField } from '../../platform/index.ts';
import { CountField } from '../event-form/typed-field.tsx';
import { refetchSchedule } from '../live.tsx';

const kinds = {
  task: {
    heading: 'Add a duty',
    what: 'What needs doing?',
    example: 'Wash the kit',
    count: 'People needed',
    places: 1,
  },
  lift: {
    heading: 'Offer a lift',
    what: 'From where, and when?',
    example: 'From the school at 9:15',
    count: 'Free seats',
    places: 3,
  },
};

interface Props {
  occurrence: Occurrence;
  kind: NewDuty['kind'];
  /** The duty to change, if it is not a new one. */
  duty?: Duty;
  onClose: () => void;
}

export function DutyDialog({
  occurrence: { eventId, recurrenceId },
  kind,
  duty,
  onClose,
}: Props): ReactNode {
  const words = kinds[kind];
  const [title, setTitle] = useState(duty?.title ?? '');
  const [places, setPlaces] = useState(duty?.places ?? words.places);

  async function save(): Promise<void> {
    if (duty)
      await api('PATCH /api/schedule/duties/:id', {
        params: { id: duty.id },
        body: { title, places },
      });
    else
      await api('POST /api/schedule/events/:id/duties', {
        params: { id: eventId },
        body: { recurrenceId, kind, title, places },
      });
    await refetchSchedule();
    onClose();
  }

  return (
    <Dialog title={duty ? 'Edit' : words.heading} size="sm" onClose={onClose}>
      <Form submitLabel="Save" onSubmit={save} onCancel={onClose}>
        <TextField
          label={words.what}
          placeholder={words.example}
          isRequired
          autoFocus
          autoComplete="off"
          maxLength={limits.nameCharacters}
          value={title}
          onChange={setTitle}
        />
        <CountField
          label={words.count}
          max={limits.dutyPlaces}
          value={places}
          onChange={(count) => setPlaces(count ?? 1)}
        />
      </Form>
    </Dialog>
  );
}
