import { addMinutes, isDate, minutesBetween } from '@rookery/calendar';
import { limits } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Inline, Select, TextField, ZoneSelect } from '../../platform/index.ts';
import { useTypes } from '../queries.ts';
import type { DraftProps } from './draft.ts';
import styles from './event-form.module.css';
import { InviteFields } from './invite-fields.tsx';
import { lengthLabel } from './lengths.ts';
import { MatchFields } from './match-fields.tsx';
import { RepeatFields } from './repeat-fields.tsx';
import { CountField } from './typed-field.tsx';
import { WhenFields } from './when-fields.tsx';

const leads = [0, 30, 60, 120, 360, 1440, 2880, 4320, 10_080];

interface LeadProps {
  label: string;
  value: number | null;
  onChange: (minutes: number | null) => void;
}

function LeadSelect({ label, value, onChange }: LeadProps): ReactNode {
  const options = [...new Set([...leads, value ?? 0])].map((minutes) => ({
    value: minutes,
    label: minutes === 0 ? 'At the start' : `${lengthLabel(minutes)} before`,
  }));
  return (
    <Select
      label={label}
      options={[{ value: -1, label: 'None' }, ...options]}
      value={value ?? -1}
      onChange={(minutes) => onChange(minutes < 0 ? null : minutes)}
    />
  );
}

/** Every field of an event, for a new one and for an edit, at every size. */
export function EventFields(props: DraftProps): ReactNode {
  const { draft, onChange } = props;
  const { data: types = [] } = useTypes();

  /** The length follows the type, until someone sets their own. */
  function setType(typeId: number): void {
    const lengthOf = (id: number): number => types.find((type) => type.id === id)?.minutes ?? 0;
    const follows =
      !isDate(draft.start) && minutesBetween(draft.start, draft.end) === lengthOf(draft.typeId);
    onChange({ typeId, end: follows ? addMinutes(draft.start, lengthOf(typeId)) : draft.end });
  }

  return (
    <>
      <TextField
        label="Title"
        isRequired
        autoComplete="off"
        maxLength={limits.eventTitleCharacters}
        value={draft.title}
        onChange={(title) => onChange({ title })}
      />
      <Inline fill gap={3}>
        <Select
          label="Type"
          options={types.map(({ id, name }) => ({ value: id, label: name }))}
          value={draft.typeId}
          onChange={setType}
        />
        <TextField
          label="Place"
          autoComplete="off"
          maxLength={limits.eventLocationCharacters}
          value={draft.location}
          onChange={(location) => onChange({ location })}
        />
      </Inline>
      <MatchFields {...props} />
      <hr className={styles.rule} />
      <WhenFields {...props} />
      <RepeatFields {...props} />
      <hr className={styles.rule} />
      <InviteFields {...props} />
      {draft.tracksAvailability && (
        <Inline fill gap={3}>
          <CountField
            label="Most people"
            placeholder="No limit"
            max={limits.eventCapacity}
            value={draft.capacity}
            onChange={(capacity) => onChange({ capacity })}
          />
          <LeadSelect
            label="Deadline"
            value={draft.deadlineMinutes}
            onChange={(deadlineMinutes) => onChange({ deadlineMinutes })}
          />
        </Inline>
      )}
      <hr className={styles.rule} />
      <TextField
        label="Description"
        rows={3}
        maxLength={limits.eventDescriptionCharacters}
        value={draft.description}
        onChange={(description) => onChange({ description })}
      />
      <Inline fill gap={3}>
        <LeadSelect
          label="Reminder"
          value={draft.reminderMinutes}
          onChange={(reminderMinutes) => onChange({ reminderMinutes })}
        />
        <ZoneSelect value={draft.timeZone} onChange={(timeZone) => onChange({ timeZone })} />
      </Inline>
    </>
  );
}
