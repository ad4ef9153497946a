import { type DomainEvents, phraseOf, type WriteTx } from '../platform/index.ts';
import { notify } from './notify.ts';

/** The notice quotes nothing, so it shows nothing of a message that is deleted later. */
export async function askToConfirm(
  tx: WriteTx,
  { message, userIds, occasion }: DomainEvents['announcementNudged'],
): Promise<void> {
  await notify(tx, {
    kind: 'reminder',
    key: `announcement:${message.id}:${occasion}`,
    title: phraseOf('announcement.pleaseConfirm', { author: { userId: message.userId } }),
    body: phraseOf('announcement.openIt'),
    url: `/c/${message.groupId}?m=${message.id}`,
    userIds,
  });
}
