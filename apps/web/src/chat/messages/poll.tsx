import type { Message, Poll } from '@rookery/protocol';
import { Check } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { api, Progress, toastError, useMe, useUsers } from '../../platform/index.ts';
import styles from './poll.module.css';
import { namesOf } from './summary.ts';

export function PollOptions({ message, poll }: { message: Message; poll: Poll }): ReactNode {
  const me = useMe();
  const users = useUsers();
  const options = poll.options.map((option, index) => ({ ...option, index }));
  const mine = options.filter(({ voterIds }) => voterIds.includes(me.id)).map(({ index }) => index);
  const voters = new Set(options.flatMap(({ voterIds }) => voterIds)).size;
  /** Votes replace each other, so a second tap builds on the first and waits for it. */
  const sending = useRef<{ votes: number[]; done: Promise<unknown> }>(undefined);

  function toggle(index: number): void {
    const current = sending.current?.votes ?? mine;
    const kept = poll.multiple ? current.filter((other) => other !== index) : [];
    const votes = current.includes(index) ? kept : [...kept, index];
    const done = Promise.resolve(sending.current?.done)
      .then(() =>
        api('PUT /api/messages/:id/vote', { params: { id: message.id }, body: { options: votes } }),
      )
      .catch(toastError)
      .finally(() => {
        if (sending.current?.votes === votes) sending.current = undefined;
      });
    sending.current = { votes, done };
  }

  const how = poll.multiple ? 'Choose any' : 'Choose one';
  return (
    <div className={styles.poll} data-multiple={poll.multiple}>
      {options.map(({ text, voterIds, index }) => (
        <button
          key={index}
          type="button"
          aria-label={`${text}, ${votesLabel(voterIds.length)}`}
          aria-pressed={mine.includes(index)}
          title={namesOf(voterIds, users)}
          disabled={poll.closed || message.id === 0}
          onClick={() => toggle(index)}
        >
          <span className={styles.mark}>
            <Check aria-hidden />
          </span>
          <span className="any-direction">{text}</span>
          <strong>{voterIds.length}</strong>
          <Progress label={text} value={voters && voterIds.length / voters} />
        </button>
      ))}
      <p>
        {poll.closed ? 'Closed' : how} · {votesLabel(voters)}
      </p>
    </div>
  );
}

function votesLabel(count: number): string {
  return count === 1 ? '1 vote' : `${count} votes`;
}
