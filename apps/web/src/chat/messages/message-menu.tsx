import type { Conversation, Message } from '@rookery/protocol';
import {
  mayDelete,
  mayMentionEveryone,
  mayPost,
  mayUnpin,
  showsInConversation,
} from '@rookery/protocol';
import { useNavigate } from '@tanstack/react-router';
import {
  CircleStop,
  Copy,
  Flag,
  Forward,
  Info,
  Link2,
  Megaphone,
  MessageCircleMore,
  MessagesSquare,
  Pencil,
  Pin,
  PinOff,
  Reply,
  SmilePlus,
  Trash2,
} from 'lucide-react';
import type { ReactNode } from 'react';
import {
  api,
  copy,
  MenuItem,
  MenuList,
  Popover,
  toast,
  toastError,
  useMe,
  useUsers,
  useWorkspace,
} from '../../platform/index.ts';
import { useControls } from '../conversations/controls.ts';
import { markUnread } from '../conversations/marked-unread.ts';
import { listOf } from '../conversations/views.ts';
import styles from './emoji.module.css';
import { Quote } from './quote.tsx';
import { setReaction } from './reactions.tsx';
import { copyText } from './summary.ts';

const quickReactions = ['👍', '❤️', '😂', '🎉', '😮', '🙏'];

interface Props {
  conversation: Conversation;
  message: Message;
  anchor: Element;
  onClose: () => void;
}

export function MessageMenu({ conversation, message, anchor, onClose }: Props): ReactNode {
  const me = useMe();
  const users = useUsers();
  const { show, reply, edit, openThread } = useControls();
  const workspace = useWorkspace();
  const navigate = useNavigate();
  const { id, content, pinnedAt, poll } = message;
  const params = { id };
  const canPost = mayPost(me, conversation);
  const canDelete = mayDelete(me, conversation, message);
  const isMine = (emoji: string): boolean =>
    message.reactions?.some((one) => one.emoji === emoji && one.userIds.includes(me.id)) ?? false;

  function closeAnd(action: () => unknown): () => void {
    return () => {
      onClose();
      Promise.resolve(action()).catch(toastError);
    };
  }

  /** An open conversation is being read, so marking it leaves it. */
  async function leaveUnread(): Promise<void> {
    await markUnread(conversation.id, id);
    await navigate({ to: listOf(conversation, workspace) === 'messages' ? '/' : '/groups' });
  }

  const link = `${location.origin}/c/${conversation.id}?m=${id}`;

  async function togglePin(): Promise<void> {
    await api(pinnedAt ? 'DELETE /api/messages/:id/pin' : 'PUT /api/messages/:id/pin', { params });
    if (!pinnedAt && conversation.type === 'managed') {
      toast('Pinned. People who join the team later will see it too.');
    }
  }

  return (
    <Popover
      aria-label="Message actions"
      isOpen
      triggerRef={{ current: anchor }}
      onOpenChange={onClose}
    >
      <div className={styles.subject}>
        <Quote groupId={conversation.id} messageId={id} />
      </div>
      <div className={styles.quick}>
        {quickReactions.map((emoji) => (
          <button
            key={emoji}
            type="button"
            aria-pressed={isMine(emoji)}
            onClick={closeAnd(() => setReaction(message, emoji, !isMine(emoji)))}
          >
            {emoji}
          </button>
        ))}
        <button
          type="button"
          aria-label="More emoji"
          onClick={() => show({ kind: 'emoji', message, anchor })}
        >
          <SmilePlus aria-hidden />
        </button>
      </div>
      <MenuList label="Message actions">
        {canPost && (
          <MenuItem icon={Reply} onAction={closeAnd(() => reply(message))}>
            Reply
          </MenuItem>
        )}
        {canPost && openThread && (
          <MenuItem icon={MessagesSquare} onAction={closeAnd(() => openThread(message))}>
            Reply in thread
          </MenuItem>
        )}
        <MenuItem icon={Forward} onAction={() => show({ kind: 'forward', message })}>
          Forward
        </MenuItem>
        {canPost && message.userId === me.id && (
          <MenuItem icon={Pencil} onAction={closeAnd(() => edit(message))}>
            Edit
          </MenuItem>
        )}
        {content && (
          <MenuItem icon={Copy} onAction={closeAnd(() => copyText(content, users))}>
            Copy text
          </MenuItem>
        )}
        <MenuItem icon={Link2} onAction={closeAnd(() => copy(link, 'Link copied'))}>
          Copy link
        </MenuItem>
        {(pinnedAt ? mayUnpin(me, conversation, message) : canPost) && (
          <MenuItem icon={pinnedAt ? PinOff : Pin} onAction={closeAnd(togglePin)}>
            {pinnedAt ? 'Unpin' : 'Pin'}
          </MenuItem>
        )}
        {message.userId === me.id &&
          conversation.type !== 'direct' &&
          mayMentionEveryone(me, conversation) && (
            <MenuItem
              icon={Megaphone}
              onAction={closeAnd(() =>
                api(`${message.announcement ? 'DELETE' : 'PUT'} /api/messages/:id/announcement`, {
                  params,
                }),
              )}
            >
              {message.announcement ? 'Stop asking to confirm' : 'Ask everyone to confirm'}
            </MenuItem>
          )}
        {showsInConversation(message) && (
          <>
            <MenuItem icon={MessageCircleMore} onAction={closeAnd(leaveUnread)}>
              Mark as unread
            </MenuItem>
            <MenuItem icon={Info} onAction={() => show({ kind: 'seen', message })}>
              Message info
            </MenuItem>
          </>
        )}
        {message.userId !== me.id && (
          <MenuItem icon={Flag} onAction={() => show({ kind: 'report', message })}>
            Report
          </MenuItem>
        )}
        {canDelete && poll && !poll.closed && (
          <MenuItem
            icon={CircleStop}
            onAction={closeAnd(() => api('POST /api/messages/:id/close-poll', { params }))}
          >
            Close poll
          </MenuItem>
        )}
        {canDelete && (
          <MenuItem icon={Trash2} isDanger onAction={() => show({ kind: 'delete', message })}>
            Delete
          </MenuItem>
        )}
      </MenuList>
    </Popover>
  );
}
