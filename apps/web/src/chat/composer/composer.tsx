import { limits, type Message, type MyConversation } from '@rookery/protocol';
import { ArrowUp, Check, Clock3, X } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import {
  IconButton,
  NAME_PENDING,
  nameOf,
  onDemand,
  useClient,
  useMe,
  useStore,
  useUsers,
} from '../../platform/index.ts';
import { UploadTray } from '../attachments/upload-tray.tsx';
import { useUploads } from '../attachments/uploads.ts';
import { Quote } from '../messages/quote.tsx';
import { ScheduledLine } from '../scheduled/scheduled-line.tsx';
import styles from './composer.module.css';
import { draftKeyOf } from './destination.ts';
import { useDraft } from './drafts.ts';
import { Extras } from './extras.tsx';
import { type Typed, toTyped } from './mentions.ts';
import { hasKeyboard, MessageBox } from './message-box.tsx';
import { canSubmit, excessOf, isAwaitingUploads, saveEdit, sendDraft } from './submit.ts';
import { VoiceButton } from './voice-button.tsx';

const SendLater = onDemand(async () => (await import('../scheduled/send-later.tsx')).SendLater);

export interface ComposerHandle {
  reply: (message: Message) => void;
  edit: (message: Message) => void;
}

interface Props {
  ref: Ref<ComposerHandle>;
  conversation: MyConversation;
  threadId?: number;
  label?: string;
  autoFocus?: boolean;
  onSent: () => void;
}

export function Composer(props: Props): ReactNode {
  const { ref, conversation, threadId, label = 'Message', autoFocus = true, onSent } = props;
  const to = { groupId: conversation.id, threadId };
  const key = draftKeyOf(to);
  const me = useMe();
  const users = useUsers();
  const client = useClient();
  const { typing, timelines, threads, edits } = client;
  const { attachments, add } = useUploads(key);
  const [draft, changeDraft] = useDraft(key);
  const isPending = useStore(isAwaitingUploads(client, key), (isWaiting) => isWaiting);
  const field = useRef<HTMLTextAreaElement>(null);
  const [isScheduling, setScheduling] = useState(false);

  const { editing } = draft;
  const excess = excessOf(draft);
  const isReady = canSubmit(draft, attachments);

  function focusAfter(change: () => void): void {
    flushSync(change);
    field.current?.focus();
    field.current?.setSelectionRange(field.current.value.length, field.current.value.length);
  }

  function edit(message: Message): void {
    const { content } = edits.get().find(({ editOf }) => editOf === message.id) ?? message;
    // Mentions go back by name, so people who have none yet must not all get the same placeholder.
    const typed = toTyped(content ?? '', (id) => {
      const name = nameOf(users.get(id));
      return name === NAME_PENDING ? `#${id}` : name;
    });
    focusAfter(() => changeDraft({ editing: { ...typed, message } }));
  }

  function reply({ id }: Message): void {
    focusAfter(() => changeDraft({ editing: undefined, replyToId: id }));
  }

  function cancel(): void {
    changeDraft(editing ? { editing: undefined } : { replyToId: undefined });
  }

  function submit(): void {
    if (!isReady) return;
    if (editing) saveEdit(client, to, editing);
    else sendDraft(client, to, onSent);
  }

  function onChange({ text, picked }: Typed): void {
    changeDraft(editing ? { editing: { ...editing, text, picked } } : { text, picked });
    if (!editing && !threadId && text) typing.announce(conversation.id);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && (editing || draft.replyToId)) {
      event.preventDefault();
      cancel();
    } else if (event.key === 'ArrowUp' && !editing && !draft.text) {
      const last = (threadId ? threads : timelines)
        .get()
        .get(threadId ?? conversation.id)
        ?.messages.findLast((one) => one.userId === me.id && !one.system && one.content);
      if (!last) return;
      event.preventDefault();
      edit(last);
    }
  }

  useImperativeHandle(ref, () => ({ reply, edit }));
  useEffect(() => {
    if (autoFocus && hasKeyboard()) field.current?.focus();
  }, [autoFocus]);

  const aboutId = editing?.message.id ?? draft.replyToId;
  return (
    <div className={styles.composer}>
      <ScheduledLine {...to} />
      {isScheduling && <SendLater to={to} onClose={() => setScheduling(false)} />}
      {aboutId && (
        <div className={styles.about}>
          <span>{editing ? 'Editing' : 'Replying to'}</span>
          <Quote groupId={conversation.id} messageId={aboutId} />
          <IconButton
            icon={X}
            size="sm"
            label={editing ? 'Cancel edit' : 'Cancel reply'}
            onPress={cancel}
          />
        </div>
      )}
      {!editing && <UploadTray groupId={key} />}
      {excess > 0 && (
        <p role="alert" className={styles.excess}>
          This is {excess.toLocaleString()} over the limit of{' '}
          {limits.messageCharacters.toLocaleString()} characters.
        </p>
      )}
      <div className={styles.line}>
        {!editing && <Extras to={to} onFiles={add} onSent={onSent} />}
        <MessageBox
          field={field}
          conversation={conversation}
          label={label}
          value={editing ?? draft}
          onChange={onChange}
          onSubmit={submit}
          onFiles={add}
          onKeyDown={onKeyDown}
        />
        {!editing && (
          <VoiceButton
            onRecorded={(file) => {
              add([file]);
              sendDraft(client, to, onSent);
            }}
          />
        )}
        {isReady && !editing && attachments.length === 0 && (
          <IconButton
            icon={Clock3}
            label="Schedule message"
            className={styles.later}
            onPress={() => setScheduling(true)}
          />
        )}
        <IconButton
          variant="primary"
          icon={editing ? Check : ArrowUp}
          label={editing ? 'Save edit' : 'Send'}
          className={styles.send}
          isDisabled={!isReady}
          isPending={isPending && !editing}
          preventFocusOnPress
          onPress={submit}
        />
      </div>
    </div>
  );
}
