import type { MyConversation } from '@rookery/protocol';
import { Link, useParams } from '@tanstack/react-router';
import { AtSign } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import {
  briefTime,
  Count,
  nameOf,
  Slot,
  useClient,
  useMe,
  useStore,
  useToday,
  useUsers,
} from '../../platform/index.ts';
import { useUploads } from '../attachments/uploads.ts';
import { useDraft } from '../composer/drafts.ts';
import { summaryOf } from '../messages/summary.ts';
import { ConversationAvatar, useTitleOf } from './identity.tsx';
import { mutedIds } from './muted.ts';
import styles from './sidebar.module.css';
import { useTypingLine } from './typing-line.ts';

export const ConversationRow = memo(function ConversationRow({
  group,
}: {
  group: MyConversation;
}): ReactNode {
  const title = useTitleOf()(group);
  const isMuted = useStore(mutedIds, (ids) => ids.has(group.id));
  useToday();
  const { lastMessage, unreadCount, mentionCount } = group;
  return (
    <li>
      <Link
        to="/c/$id"
        params={{ id: String(group.id) }}
        className={styles.row}
        data-unread={unreadCount > 0 && !isMuted}
        data-muted={isMuted}
      >
        <ConversationAvatar group={group} size="lg" />
        <span className={styles.name}>
          <span className="truncate">{title}</span>
          <Slot name="conversationMark" props={{ group }} />
          {lastMessage && (
            <time dateTime={lastMessage.createdAt}>{briefTime(lastMessage.createdAt)}</time>
          )}
        </span>
        <span className={styles.preview}>
          <span className="truncate">
            <Preview group={group} />
          </span>
          {mentionCount > 0 && (
            <AtSign
              role="img"
              aria-label={mentionCount === 1 ? '1 mention' : `${mentionCount} mentions`}
            />
          )}
          <Count value={unreadCount} />
        </span>
      </Link>
    </li>
  );
});

function Preview({ group }: { group: MyConversation }): ReactNode {
  const me = useMe();
  const users = useUsers();
  const typing = useTypingLine(group);
  const isOpen = useParams({ strict: false, select: ({ id }) => id === String(group.id) });
  const [draft] = useDraft(group.id);
  const { attachments } = useUploads(group.id);
  const unsent = draft.text.trim() || attachments[0]?.file.name;
  const hasRefusal = useStore(useClient().outbox, (entries) =>
    entries.some((entry) => entry.groupId === group.id && entry.refusal),
  );
  const { lastMessage } = group;

  if (hasRefusal) return <em className={styles.refused}>A message was not sent</em>;
  if (typing) return <em>{typing}</em>;
  if (unsent && !isOpen) {
    return (
      <>
        <em>Draft:</em> {unsent}
      </>
    );
  }
  if (!lastMessage) return group.description || 'No messages yet';
  const summary = summaryOf(lastMessage, users);
  if (lastMessage.system || lastMessage.content === null) return summary;
  const isMine = lastMessage.userId === me.id;
  if (group.type === 'direct' && !isMine) return summary;
  return (
    <>
      <bdi>{isMine ? 'You' : nameOf(users.get(lastMessage.userId)).split(' ')[0]}</bdi>:{' '}
      <bdi>{summary}</bdi>
    </>
  );
}
