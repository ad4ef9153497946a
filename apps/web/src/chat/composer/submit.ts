import { type Client, createStore, deadline } from '@rookery/client';
import { limits } from '@rookery/protocol';
import { messageOf, perConversation, toast } from '../../platform/index.ts';
import { type Attachment, attachmentsOf } from '../attachments/uploads.ts';
import { type Draft, draftOf, type Editing } from './drafts.ts';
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
export function sendDraft(client: Client, groupId: number, onSent: () => void): void {
  const isWaiting = isAwaitingUploads(client, groupId);
  if (isWaiting.get()) return;
  const draft = draftOf(client, groupId);
  const attachments = attachmentsOf(client, groupId);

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
    client.outbox.send(groupId, {
      content: toContent(written),
      replyToId: written.replyToId,
      attachments: uploads.length > 0 ? uploads : undefined,
    });
    attachments.set([]);
    draft.change({ text: '', picked: [], replyToId: undefined });
    onSent();
  }

  const stop = attachments.subscribe(attempt);
  attempt();
}

/** The box is free at once. A failure offers the text back, and takes nothing over. */
export function saveEdit(client: Client, editing: Editing): void {
  const { id, groupId, content: before } = editing.message;
  const draft = draftOf(client, groupId);
  const content = toContent(editing);
  draft.change({ editing: undefined });
  if (content === before) return;
  client
    .api('PATCH /api/messages/:id', { params: { id }, body: { content }, signal: deadline() })
    .catch((error) =>
      toast(`Your edit was not saved. ${messageOf(error)}`, {
        label: 'Edit again',
        onPress: () => draft.change({ editing }),
      }),
    );
}
