import type { Message } from '@rookery/protocol';
import { mayMentionEveryone } from '@rookery/protocol';
import { discardUploads } from '../../files/index.ts';
import { json, refusal, type WriteTx } from '../../platform/index.ts';
import { postingRefusal } from '../conversations/access.ts';
import { firstLink } from '../previews/links.ts';
import { keepOriginal } from '../safeguarding/originals.ts';
import { requireSafeToPost } from '../safeguarding/safeguards.ts';
import { searchableWords } from '../search/searchable-words.ts';
import { requireChangeable, type VisibleMessage } from './access.ts';
import { loadMentioned } from './mentioned-people.ts';
import { resolveMentions } from './mentions.ts';
import { revise } from './revise.ts';

export async function editMessage(
  tx: WriteTx,
  { message: before, me }: VisibleMessage,
  typed: string,
): Promise<Message> {
  requireChangeable(before);
  if (before.userId !== me.userId) throw refusal('message.mayNotEdit');
  const refused = postingRefusal(me);
  if (refused) throw refused;
  if (typed.trim() === '' && (before.poll || !before.attachments)) {
    throw refusal('message.empty');
  }

  const safeguards = await requireSafeToPost(tx, me);
  const names = await loadMentioned(tx.call, [{ groupId: me.groupId, content: typed }]);
  const { content, mentionIds, mentionsEveryone } = resolveMentions(
    typed,
    safeguards.mentionable(me, names(me.groupId)),
    mayMentionEveryone(me, me),
  );
  if (content === before.content) return before;

  await keepOriginal(tx, before, 'edited');
  const stale = before.preview?.url === firstLink(content) ? undefined : before.preview;
  if (stale?.image) await discardUploads(tx, 'id', [stale.image.id]);
  const message = await revise(tx, before.id, {
    content,
    words: searchableWords({ ...before, content }),
    mentionIds: mentionIds ?? null,
    mentionsEveryone: mentionsEveryone ?? null,
    editedAt: new Date(),
    // People confirmed the old words, not the new ones.
    ...(before.announcement && {
      announcement: json({ ...before.announcement, confirmedIds: [] }),
    }),
    ...(stale && { preview: json(null) }),
  });
  await tx.announce('messageEdited', { message, before });
  return message;
}
