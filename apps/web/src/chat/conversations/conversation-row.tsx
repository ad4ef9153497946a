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
import { unreadCountOf } from './marked-unread.ts';
import { mutedIds } from './muted.ts';
import styles from './sidebar.module.css';
import { useTypingLine } from './typing-line.ts';

export const ConversationRow = memo(function ConversationRow({
  conversation,
}: {
  conversation: MyConversation;
}): ReactNode {
  const title = useTitleOf()(conversation);
  const isMuted = useStore(mutedIds, (ids) => ids.has(conversation.id));
  useToday();
  const { lastMessage, mentionCount } = conversation;
  const unreadCount = unreadCountOf(conversation);
  return (
    <li>
      <Link
        to="/c/$id"
        params={{ id: String(conversation.id) }}
        className={styles.row}
        data-unread={unreadCount > 0 && !isMuted}
        data-muted={isMuted}
      >
        <ConversationAvatar conversation={conversation} size="lg" />
        <span className={styles.name}>
          <span className="truncate">{title}</span>
          <Slot name="conversationIcon" props={{ conversation }} />
          {lastMessage && (
            <time dateTime={lastMessage.createdAt}>{briefTime(lastMessage.createdAt)}</time>
          )}
        </span>
        <span className={styles.preview}>
          <span className="truncate">
            <Preview conversation={conversation} />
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

function Preview({ conversation }: { conversation: MyConversation }): ReactNode {
  const me = useMe();
  const users = useUsers();
  const typing = useTypingLine(conversation);
  const isOpen = useParams({ strict: false, select: ({ id }) => id === String(conversation.id) });
  const [draft] = useDraft(conversation.id);
  const { attachments } = useUploads(conversation.id);
  const unsent = draft.text.trim() || attachments[0]?.file.name;
  const hasRefusal = useStore(useClient().outbox, (entries) =>
    entries.some((entry) => entry.groupId === conversation.id && entry.refusal),
  );
  const { lastMessage } = conversation;

  if (hasRefusal) return <em className={styles.refused}>A message was not sent</em>;
  if (typing) return <em>{typing}</em>;
  if (unsent && !isOpen) {
    return (
      <>
        <em>Draft:</em> {unsent}
      </>
    );
  }
  if (!lastMessage) return conversation.description || 'No messages yet';
  const summary = summaryOf(lastMessage, users);
  if (lastMessage.system || lastMessage.content === null) return summary;
  const isMine = lastMessage.userId === me.id;
  if (conversation.type === 'direct' && !isMine) return summary;
  return (
    <>
      <bdi>{isMine ? 'You' : nameOf(users.get(lastMessage.userId)).split(' ')[0]}</bdi>:{' '}
      <bdi>{summary}</bdi>
    </>
  );
}
