import type { Outgoing } from '@rookery/client';
import type { Message } from '@rookery/protocol';
import { Ellipsis, MessagesSquare, Reply, SmilePlus } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { familyLabel } from '../../people/index.ts';
import {
  Avatar,
  Badge,
  Button,
  fullTime,
  nameOf,
  Slot,
  useClient,
  useMe,
  useStore,
  useUsers,
} from '../../platform/index.ts';
import { Confirmation } from '../announcements/confirmation.tsx';
import { useControls } from '../conversations/controls.ts';
import { ThreadLink } from '../threads/thread-link.tsx';
import { Bubble } from './bubble.tsx';
import { useGestures } from './gestures.ts';
import styles from './message-row.module.css';
import { Reactions } from './reactions.tsx';
import { copyText, systemLine } from './summary.ts';

interface Props {
  message: Message;
  outgoing: Outgoing | undefined;
  startsRun: boolean;
  showsAuthor: boolean;
  canReply: boolean;
  isSeen: boolean;
  isHighlighted: boolean;
}

export const MessageRow = memo(function MessageRow(props: Props): ReactNode {
  return props.message.system ? <SystemLine message={props.message} /> : <Spoken {...props} />;
});

function SystemLine({ message }: { message: Message }): ReactNode {
  const users = useUsers();
  const { content, card, createdAt } = message;
  if (content === null) return null;
  return (
    <div className={styles.system}>
      <p title={fullTime(createdAt)}>{systemLine(content, users)}</p>
      {card && <Slot name="messageCard" props={{ message, card }} />}
      {card && <ThreadLink message={message} />}
    </div>
  );
}

function Spoken(props: Props): ReactNode {
  const { message, outgoing, startsRun, showsAuthor, canReply, isSeen, isHighlighted } = props;
  const { show, reply } = useControls();
  const users = useUsers();
  const author = users.get(message.userId);
  const isMine = message.userId === useMe().id;
  const isActionable = !outgoing && message.content !== null;
  const gestures = useGestures({
    onHold: isActionable ? (anchor) => show({ kind: 'actions', message, anchor }) : undefined,
    onSwipe: isActionable && canReply ? () => reply(message) : undefined,
  });
  const edit = useStore(useClient().edits, (all) =>
    all.find(({ editOf }) => editOf === message.id),
  );
  const unsent = outgoing ?? edit;
  const hasGutter = showsAuthor && !isMine;

  return (
    <article
      aria-label={isMine ? 'You' : nameOf(author)}
      className={styles.message}
      data-mine={isMine}
      data-gutter={hasGutter}
      data-starts-run={startsRun}
      data-highlighted={isHighlighted}
    >
      {hasGutter && startsRun && (
        <button
          type="button"
          aria-label={`Profile of ${nameOf(author)}`}
          className={styles.author}
          onClick={() => show({ kind: 'profile', userId: message.userId })}
        >
          <Avatar user={author} size="sm" />
          <span className="truncate">{nameOf(author)}</span>
          {author?.isBot && <Badge>Bot</Badge>}
          {author?.childIds && <small className="truncate">{familyLabel(author, users)}</small>}
        </button>
      )}
      <div className={styles.body} {...gestures}>
        <Bubble
          message={edit && isActionable ? { ...message, content: edit.content } : message}
          isMine={isMine}
          delivery={unsent ? 'waiting' : isSeen ? 'seen' : 'sent'}
        />
        {isActionable && <Toolbar message={message} canReply={canReply} />}
      </div>
      {message.announcement && <Confirmation message={message} />}
      {message.reactions && <Reactions message={message} />}
      {(message.thread || message.threadId) && <ThreadLink message={message} />}
      {unsent?.refusal && <Refusal outgoing={unsent} />}
    </article>
  );
}

function Toolbar({ message, canReply }: Pick<Props, 'message' | 'canReply'>): ReactNode {
  const { show, reply, openThread } = useControls();
  return (
    <div className={styles.toolbar}>
      <button
        type="button"
        aria-label="React"
        title="React"
        onClick={({ currentTarget }) => show({ kind: 'emoji', message, anchor: currentTarget })}
      >
        <SmilePlus aria-hidden />
      </button>
      {canReply && (
        <button type="button" aria-label="Reply" title="Reply" onClick={() => reply(message)}>
          <Reply aria-hidden />
        </button>
      )}
      {canReply && openThread && (
        <button
          type="button"
          aria-label="Reply in thread"
          title="Reply in thread"
          onClick={() => openThread(message)}
        >
          <MessagesSquare aria-hidden />
        </button>
      )}
      <button
        type="button"
        aria-label="Message actions"
        title="More"
        aria-haspopup="dialog"
        onClick={({ currentTarget }) => show({ kind: 'actions', message, anchor: currentTarget })}
      >
        <Ellipsis aria-hidden />
      </button>
    </div>
  );
}

function Refusal({ outgoing }: { outgoing: Outgoing }): ReactNode {
  const { refusal, clientId, content, editOf } = outgoing;
  const outbox = useClient()[editOf ? 'edits' : 'outbox'];
  const users = useUsers();
  return (
    <div className={styles.refusal}>
      <p role="alert">
        {editOf ? 'Edit not saved' : 'Not sent'}: {refusal}
      </p>
      <Button variant="ghost" size="sm" onPress={() => outbox.retry(clientId)}>
        Try again
      </Button>
      {content && (
        <Button variant="ghost" size="sm" onPress={() => copyText(content, users)}>
          Copy text
        </Button>
      )}
      <Button variant="ghost" size="sm" onPress={() => outbox.discard(clientId)}>
        Discard
      </Button>
    </div>
  );
}
