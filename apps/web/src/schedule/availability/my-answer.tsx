import { type Answerer, answerersOf, limits, type Occurrence } from '@rookery/protocol';
import { type FormEvent, type ReactNode, useState } from 'react';
import {
  Button,
  Card,
  Confirm,
  Hint,
  nameOf,
  Section,
  Stack,
  TextField,
  useMe,
  useUsers,
} from '../../platform/index.ts';
import { here, isOver, momentLabel, useNow } from '../dates.ts';
import { keyOf } from '../event-link.tsx';
import { useAnswer } from './answer.ts';
import { ButtonsFor } from './answer-buttons.tsx';
import styles from './availability.module.css';
import { StatusBadge, statusOf, takesAnswers } from './statuses.tsx';

interface Props {
  occurrence: Occurrence;
  answerer: Answerer;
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

function Note({ occurrence, answerer: { child, answer } }: Props): ReactNode {
  const [typed, setTyped] = useState<string>();
  const { mutate, isPending } = useAnswer(() => setTyped(undefined));
  if (!answer) return null;
  const note = typed ?? answer.note;
  const status = statusOf(answer.standing);

  function save(event: FormEvent): void {
    event.preventDefault();
    mutate({ to: [occurrence], userId: child?.userId, status, note });
  }

  return (
    <form onSubmit={save} className={styles.note}>
      <NoteField value={note} onChange={setTyped} />
      <Button type="submit" isPending={isPending} isDisabled={note.trim() === answer.note}>
        Save note
      </Button>
    </form>
  );
}

function DropOut({ occurrence, answerer: { child } }: Props): ReactNode {
  const [note, setNote] = useState<string>();
  const { mutateAsync } = useAnswer();
  return (
    <>
      <Button onPress={() => setNote('')}>{child?.name ?? 'I'} can no longer go</Button>
      {note !== undefined && (
        <Confirm
          title="Drop out?"
          confirmLabel="Drop out"
          onConfirm={() =>
            mutateAsync({ to: [occurrence], userId: child?.userId, status: 'notGoing', note })
          }
          onClose={() => setNote(undefined)}
        >
          <Stack gap={3}>
            <p>Answers have closed, so only a manager can put {child?.name ?? 'you'} back.</p>
            <NoteField value={note} onChange={setNote} />
          </Stack>
        </Confirm>
      )}
    </>
  );
}

function GivenBy({ userId }: { userId: number | undefined }): ReactNode {
  const users = useUsers();
  const me = useMe();
  if (userId === undefined || userId === me.id) return null;
  return <Hint>Answered by {nameOf(users.get(userId))}.</Hint>;
}

function AnswerCard(props: Props): ReactNode {
  const { occurrence, answerer } = props;
  const { child, answer } = answerer;
  const now = useNow();
  const deadlineAt = occurrence.availability?.deadlineAt;
  const deadline = deadlineAt && momentLabel(here(deadlineAt));

  if (!takesAnswers(occurrence, now)) {
    return (
      <Card>
        <Section
          title={child ? `${child.name}’s answer` : 'Your answer'}
          description={`Answers closed on ${deadline}. A manager can still answer for you.`}
          action={answer && <StatusBadge standing={answer.standing} />}
        >
          {answer && answer.standing !== 'notGoing' && <DropOut {...props} />}
        </Section>
      </Card>
    );
  }
  return (
    <Card>
      <Section
        title={child ? `Is ${child.name} going?` : 'Are you going?'}
        description={deadline && `Answer by ${deadline}`}
      >
        <ButtonsFor {...props} />
        <GivenBy userId={answer?.answeredBy} />
        {answer?.standing === 'waiting' && (
          <Hint>
            {child
              ? `It is full. When a place is free ${child.name} moves up, and you are told.`
              : 'It is full. When a place is free you move up by yourself, and are told.'}
          </Hint>
        )}
      </Section>
      <Note key={keyOf(occurrence)} {...props} />
    </Card>
  );
}

/** A card for the viewer if they are asked, and one for each of their children who is. */
export function MyAnswer({ occurrence }: Pick<Props, 'occurrence'>): ReactNode {
  if (isOver(occurrence, useNow())) return null;
  return answerersOf(occurrence.availability).map((answerer) => (
    <AnswerCard key={answerer.child?.userId ?? 0} occurrence={occurrence} answerer={answerer} />
  ));
}
