import { findMatches, type Message, type SearchTerm, showsInConversation } from '@rookery/protocol';
import type { ReactNode } from 'react';
import { Avatar, briefTime, nameOf, RowLink, useUsers } from '../../platform/index.ts';
import styles from './message-link.module.css';
import { summaryOf } from './summary.ts';

const LEAD_IN = 40;

interface Props {
  message: Message;
  /** Where it was said, in a list that spans several conversations. */
  where?: string;
  terms?: SearchTerm[];
  replace?: boolean;
  /** Stands before the author's name. */
  mark?: ReactNode;
}

/** A message in a list of results or pins, which leads to its place in the history. */
export function MessageLink({ message, where, terms = [], replace, mark }: Props): ReactNode {
  const users = useUsers();
  const author = users.get(message.userId);
  return (
    <RowLink
      to="/c/$id"
      params={{ id: String(message.groupId) }}
      search={{
        m: message.id,
        thread: showsInConversation(message) ? undefined : message.threadId,
      }}
      replace={replace}
      leading={<Avatar user={author} />}
      title={
        <span className={styles.title}>
          <span className="truncate">
            {mark}
            <bdi>{nameOf(author)}</bdi> {where && <small>{where}</small>}
          </span>
          <time dateTime={message.createdAt}>{briefTime(message.createdAt)}</time>
        </span>
      }
      description={
        <span className={styles.excerpt}>{excerpt(summaryOf(message, users), terms)}</span>
      }
    />
  );
}

/** The text from a little before its first match, with the matches marked. */
function excerpt(text: string, terms: SearchTerm[]): ReactNode[] {
  const matches = findMatches(text, terms);
  const before = [...text.slice(0, matches[0]?.start ?? 0)];
  const parts: ReactNode[] = [
    before.length > LEAD_IN
      ? `…${before
          .slice(-LEAD_IN)
          .join('')
          .replace(/^\S*\s/, '')}`
      : before.join(''),
  ];
  matches.forEach(({ start, end }, index) => {
    parts.push(
      <mark key={start}>{text.slice(start, end)}</mark>,
      text.slice(end, matches[index + 1]?.start),
    );
  });
  return matches.length > 0 ? parts : [text];
}
