import { type Availability, limits, type Occurrence } from '@rookery/protocol';
import { type FormEvent, type ReactNode, useState } from 'react';
import { Button, Card, Confirm, Hint, Section, Stack, TextField } from '../../platform/index.ts';
import { here, isOver, momentLabel, useNow } from '../dates.ts';
import { keyOf } from '../event-link.tsx';
import { useAnswer } from './answer.ts';
import { AnswerButtons } from './answer-buttons.tsx';
import styles from './availability.module.css';
import { StatusBadge, statusOf, takesAnswers } from './statuses.tsx';

interface Props {
  occurrence: Occurrence;
  availability: Availability;
}

function NoteField(props: { value: string; onChange: (note: string) => void }): ReactNode {
  return (
    <TextField
      {...props}
      label="Note for the managers"
      autoComplete="off"
      maxLength={limits.answerNoteCharacters}
    />
  );
}

function Note({
  occurrence,
  mine,
}: {
  occurrence: Occurrence;
  mine: NonNullable<Availability['mine']>;
}): ReactNode {
  const [typed, setTyped] = useState<string>();
  const { mutate, isPending } = useAnswer(() => setTyped(undefined));
  const note = typed ?? mine.note;

  function save(event: FormEvent): void {
    event.preventDefault();
    mutate({ to: [occurrence], status: statusOf(mine.standing), note });
  }

  return (
    <form onSubmit={save} className={styles.note}>
      <NoteField value={note} onChange={setTyped} />
      <Button type="submit" isPending={isPending} isDisabled={note.trim() === mine.note}>
        Save note
      </Button>
    </form>
  );
}

function DropOut({ occurrence }: Pick<Props, 'occurrence'>): ReactNode {
  const [note, setNote] = useState<string>();
  const { mutateAsync } = useAnswer();
  return (
    <>
      <Button onPress={() => setNote('')}>I can no longer go</Button>
      {note !== undefined && (
        <Confirm
          title="Drop out?"
          confirmLabel="Drop out"
          onConfirm={() => mutateAsync({ to: [occurrence], status: 'notGoing', note })}
          onClose={() => setNote(undefined)}
        >
          <Stack gap={3}>
            <p>Answers have closed, so only a manager can put you back.</p>
            <NoteField value={note} onChange={setNote} />
          </Stack>
        </Confirm>
      )}
    </>
  );
}

export function MyAnswer({ occurrence, availability: { mine, deadlineAt } }: Props): ReactNode {
  const now = useNow();
  const deadline = deadlineAt && momentLabel(here(deadlineAt));
  if (isOver(occurrence, now)) return null;

  if (!takesAnswers(occurrence, now)) {
    return (
      <Card>
        <Section
          title="Your answer"
          description={`Answers closed on ${deadline}. A manager can still answer for you.`}
          action={mine && <StatusBadge standing={mine.standing} />}
        >
          {mine && mine.standing !== 'notGoing' && <DropOut occurrence={occurrence} />}
        </Section>
      </Card>
    );
  }
  return (
    <Card>
      <Section title="Are you going?" description={deadline && `Answer by ${deadline}`}>
        <AnswerButtons occurrence={occurrence} />
        {mine?.standing === 'waiting' && (
          <Hint>It is full. When a place is free you move up by yourself, and are told.</Hint>
        )}
      </Section>
      {mine && <Note key={keyOf(occurrence)} occurrence={occurrence} mine={mine} />}
    </Card>
  );
}
