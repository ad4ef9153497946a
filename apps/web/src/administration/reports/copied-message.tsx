import { type MessageCopy, spellMentions } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { fullTime, Hint, nameOf, useUsers } from '../../platform/index.ts';
import styles from './reports.module.css';

export function placeOf({ groupName }: { groupName: string }): string {
  return groupName || 'Direct conversation';
}

/** Shows the text as it was typed, and files as links, so that no picture appears unasked. */
export function CopiedMessage({ copy }: { copy: MessageCopy }): ReactNode {
  const users = useUsers();
  const { userId, createdAt, content, poll, attachments } = copy.message;
  return (
    <blockquote className={styles.copy}>
      <Hint>
        <bdi>{nameOf(users.get(userId))}</bdi> · <bdi>{placeOf(copy)}</bdi> · {fullTime(createdAt)}
      </Hint>
      {content && <p dir="auto">{spellMentions(content, (id) => nameOf(users.get(id)))}</p>}
      {poll && <p dir="auto">{poll.options.map(({ text }) => text).join(' / ')}</p>}
      {attachments?.map(({ id, url, name }) => (
        <a key={id} href={url} target="_blank" rel="noreferrer">
          {name}
        </a>
      ))}
    </blockquote>
  );
}
