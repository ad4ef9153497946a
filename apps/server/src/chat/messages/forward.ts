import type { Message } from '@rookery/protocol';
import { copyUploads } from '../../files/index.ts';
import { type Call, refusal } from '../../platform/index.ts';
import { membershipOf, postingRefusal } from '../conversations/access.ts';
import { sendMessage } from '../send/send.ts';
import { requireVisibleMessage } from './access.ts';

/**
 * Sends a copy as the caller's own message. It names neither the first author nor the conversation,
 * which its new readers may have no right to know of.
 */
export async function forwardMessage(
  call: Call<'POST /api/messages/:id/forward'>,
): Promise<Message> {
  const { platform, tenant, actor, params, body, read } = call;
  const [{ message }, me] = await read((tx) =>
    Promise.all([
      requireVisibleMessage(tx, actor.userId, params.id),
      membershipOf(tx, actor.userId, body.groupId),
    ]),
  );
  const { content, system, attachments = [], poll } = message;
  if (content === null) throw refusal('message.alreadyDeleted');
  if (system) throw refusal('message.systemLineStays');
  // The send checks this too, but only after the files have been copied.
  const refused = postingRefusal(me);
  if (refused) throw refused;

  const uploadIds = await copyUploads(
    call,
    actor.userId,
    attachments.map(({ id }) => id),
  );
  return sendMessage(platform, tenant.id, actor, {
    ...body,
    content,
    uploadIds,
    poll: poll && { options: poll.options.map(({ text }) => text), multiple: poll.multiple },
    forwarded: true,
  });
}
