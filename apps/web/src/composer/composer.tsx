import { limits, type Message, type MyGroup } from '@rookery/protocol';
import { ArrowUp, Check, X } from 'lucide-react';
import {
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useRef,
  useState,
} from 'react';
import { flushSync } from 'react-dom';
import { UploadTray } from '../files/upload-tray.tsx';
import { useUploads } from '../files/uploads.ts';
import { Quote } from '../messages/quote.tsx';
import { api } from '../session/api.ts';
import { useClient, useMe, useUsers } from '../session/hooks.ts';
import { nameOf } from '../ui/avatar.tsx';
import { IconButton } from '../ui/button.tsx';
import { toastError } from '../ui/toast.tsx';
import styles from './composer.module.css';
import { emptyDraft, useDraft } from './drafts.ts';
import { Extras } from './extras.tsx';
import { type Typed, toContent, toTyped } from './mentions.ts';
import { hasKeyboard, MessageBox } from './message-box.tsx';

export interface ComposerHandle {
  reply: (message: Message) => void;
  edit: (message: Message) => void;
}

interface Props {
  ref: Ref<ComposerHandle>;
  group: MyGroup;
  onSent: () => void;
}

export function Composer({ ref, group, onSent }: Props): ReactNode {
  const me = useMe();
  const users = useUsers();
  const { outbox, typing, timelines } = useClient();
  const { attachments, add, remove } = useUploads(group.id);
  const [draft, saveDraft] = useDraft(group.id);
  /** An edit borrows the box, and the draft comes back afterwards. */
  const [editing, setEditing] = useState<Typed & { message: Message }>();
  const [isAwaitingUploads, setAwaitingUploads] = useState(false);
  const field = useRef<HTMLTextAreaElement>(null);

  const content = toContent(editing ?? draft);
  const excess = [...content].length - limits.messageCharacters;
  const hasFiles = Boolean((editing ? editing.message.attachments : attachments)?.length);
  const hasFailedUpload = !editing && attachments.some(({ error }) => error);
  const isUploading = !editing && attachments.some(({ upload, error }) => !upload && !error);
  const isReady = (content !== '' || hasFiles) && excess <= 0 && !hasFailedUpload;

  function focusAfter(change: () => void): void {
    flushSync(change);
    field.current?.focus();
    field.current?.setSelectionRange(field.current.value.length, field.current.value.length);
  }

  function edit(message: Message): void {
    const typed = toTyped(message.content ?? '', (id) => nameOf(users.get(id)));
    focusAfter(() => setEditing({ ...typed, message }));
  }

  function reply({ id }: Message): void {
    focusAfter(() => {
      setEditing(undefined);
      saveDraft({ ...draft, replyToId: id });
    });
  }

  function cancel(): void {
    if (editing) setEditing(undefined);
    else saveDraft({ ...draft, replyToId: undefined });
  }

  function submit(): void {
    setAwaitingUploads(isReady && isUploading);
    if (!isReady || isUploading) return;
    if (editing) {
      setEditing(undefined);
      if (content === editing.message.content) return;
      api('PATCH /api/messages/:id', {
        params: { id: editing.message.id },
        body: { content },
      }).catch((error) => {
        setEditing(editing);
        toastError(error);
      });
      return;
    }
    const uploads = attachments.flatMap(({ upload }) => upload ?? []);
    outbox.send(group.id, {
      content,
      replyToId: draft.replyToId,
      attachments: hasFiles ? uploads : undefined,
    });
    attachments.forEach(remove);
    saveDraft(emptyDraft);
    onSent();
  }

  function onChange(typed: Typed): void {
    if (editing) setEditing({ ...editing, ...typed });
    else saveDraft({ ...draft, ...typed });
    if (!editing && typed.text) typing.announce(group.id);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Escape' && (editing || draft.replyToId)) {
      event.preventDefault();
      cancel();
    } else if (event.key === 'ArrowUp' && !editing && !draft.text) {
      const last = timelines
        .get()
        .get(group.id)
        ?.messages.findLast((one) => one.userId === me.id && !one.system && one.content);
      if (!last) return;
      event.preventDefault();
      edit(last);
    }
  }

  useImperativeHandle(ref, () => ({ reply, edit }));
  useEffect(() => {
    if (hasKeyboard()) field.current?.focus();
  }, []);
  const onUploaded = useEffectEvent(() => (editing ? setAwaitingUploads(false) : submit()));
  useEffect(() => {
    if (isAwaitingUploads && !isUploading) onUploaded();
  }, [isAwaitingUploads, isUploading]);

  const aboutId = editing?.message.id ?? draft.replyToId;
  return (
    <div className={styles.composer}>
      {aboutId && (
        <div className={styles.about}>
          <span>{editing ? 'Editing' : 'Replying to'}</span>
          <Quote groupId={group.id} messageId={aboutId} />
          <IconButton
            icon={X}
            size="sm"
            label={editing ? 'Cancel edit' : 'Cancel reply'}
            onPress={cancel}
          />
        </div>
      )}
      {!editing && <UploadTray groupId={group.id} />}
      {excess > 0 && (
        <p role="alert" className={styles.excess}>
          This is {excess.toLocaleString()} over the limit of{' '}
          {limits.messageCharacters.toLocaleString()} characters.
        </p>
      )}
      <div className={styles.line}>
        {!editing && <Extras groupId={group.id} onFiles={add} onSent={onSent} />}
        <MessageBox
          field={field}
          group={group}
          value={editing ?? draft}
          onChange={onChange}
          onSubmit={submit}
          onFiles={add}
          onKeyDown={onKeyDown}
        />
        <IconButton
          variant="primary"
          icon={editing ? Check : ArrowUp}
          label={editing ? 'Save edit' : 'Send'}
          className={styles.send}
          isDisabled={!isReady}
          isPending={isAwaitingUploads}
          preventFocusOnPress
          onPress={submit}
        />
      </div>
    </div>
  );
}
