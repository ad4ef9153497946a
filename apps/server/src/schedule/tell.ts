import type { Phrase } from '@rookery/protocol';
import { type NewNotice, notifyWithGuardians } from '../notifications/index.ts';
import type { WriteTx } from '../platform/index.ts';
import type { EventDate } from './event.ts';
import { noticeOf } from './notices.ts';

/** Tells some people, and their guardians, of their part in a date. Without an `occasion`, every call tells them anew. */
export async function tell(
  tx: WriteTx,
  date: EventDate,
  userIds: number[],
  title: Phrase,
  { kind = 'event', occasion }: { kind?: NewNotice['kind']; occasion?: string } = {},
): Promise<void> {
  if (userIds.length === 0) return;
  const notice = noticeOf(date, kind, 'eventNotice.reminder', occasion ?? tx.nextId());
  await notifyWithGuardians(tx, { ...notice, title, userIds });
}
