import { type Client, createStore } from '@rookery/client';
import { limits } from '@rookery/protocol';
import { perConversation, toast } from '../../platform/index.ts';
import { type Attachment, attachmentsOf } from '../attachments/uploads.ts';
import { type Destination, draftKeyOf } from './destination.ts';
import { afterSending, type Draft, draftOf, type Editing } from './drafts.ts';
import { toContent } from './mentions.ts';

/** Whether Send has been pressed, and the draft is waiting for its files. */
export const isAwaitingUploads = perConversation(() => createStore(false));

/** How many characters too long the box's text is. */
export function excessOf(draft: Draft): number {
  return [...toContent(draft.editing ?? draft)].length - limits.messageCharacters;
}

export function canSubmit(draft: Draft, attachments: Attachment[]): boolean {
  const { editing } = draft;
  if (excessOf(draft) > 0 || (!editing && attachments.some(({ error }) => error))) return false;
  const files = editing ? editing.message.attachments : attachments;
  return toContent(editing ?? draft) !== '' || Boolean(files?.length);
}

/** Sends once the files have arrived, whether or not the conversation is still open by then. */
export function sendDraft(client: Client, to: Destination, onSent: () => void): void {
  const key = draftKeyOf(to);
  const isWaiting = isAwaitingUploads(client, key);
  if (isWaiting.get()) return;
  const draft = draftOf(client, key);
  const attachments = attachmentsOf(client, key);

  function attempt(): void {
    const written = { ...draft.get(), editing: undefined };
    const uploads = attachments.get().flatMap(({ upload }) => upload ?? []);
    const isReady = canSubmit(written, attachments.get());
    isWaiting.set(isReady && uploads.length < attachments.get().length);
    if (isWaiting.get()) return;
    stop();
    if (client.connection.get().status === 'closed') return;
    const failed = attachments.get().find(({ error }) => error);
    if (failed) toast(`Your message was not sent, because ${failed.file.name} did not upload.`);
    if (!isReady) return;
    client.outbox.send(to.groupId, {
      content: toContent(written),
      replyToId: written.replyToId,
      threadId: to.threadId,
      alsoInConversation: written.alsoInConversation,
      attachments: uploads.length > 0 ? uploads : undefined,
    });
    attachments.set([]);
    draft.change(afterSending);
    onSent();
  }

  const stop = attachments.subscribe(attempt);
  attempt();
}

/** The box is free at once. The edit waits on the device until the server has it, as a message does. */
export function saveEdit(client: Client, to: Destination, editing: Editing): void {
  const { id, content: before } = editing.message;
  const content = toContent(editing);
  draftOf(client, draftKeyOf(to)).change({ editing: undefined });
  const isWaiting = client.edits.get().some(({ editOf }) => editOf === id);
  if (content !== before || isWaiting) client.edits.send(to.groupId, { editOf: id, content });
}
