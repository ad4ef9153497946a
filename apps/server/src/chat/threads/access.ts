import type { Message } from '@rookery/protocol';
import { sql } from 'kysely';
import { byId, refusal, type Tx } from '../../platform/index.ts';
import { loadMemberships, type Membership } from '../conversations/access.ts';
import { loadMessages } from '../messages/load.ts';
import { canSee } from '../visibility.ts';

/** A thread has the id of its root, and outlives a root that has expired. */
export interface Thread {
  id: number;
  groupId: number;
  root: Message | undefined;
  lastReply: Message | undefined;
}

/** The thread that each of these messages starts or replies in, by that message's id. */
export async function loadThreads(tx: Tx, messageIds: number[]): Promise<Map<number, Thread>> {
  if (messageIds.length === 0) return new Map();
  const { rows } = await sql<{ askedId: number; id: number; lastReplyId: number | null }>`
    select asked_id, root.id, (
      select m.id from messages m
      where m.tenant_id = ${tx.tenantId} and m.thread_id >= root.id and m.thread_id <= root.id
      order by m.thread_id desc, m.id desc limit 1) as last_reply_id
    from unnest(${messageIds}::bigint[]) asked_id, lateral (
      select coalesce(max(thread_id), asked_id) as id from messages
      where (tenant_id, id) = (${tx.tenantId}, asked_id)) root
  `.execute(tx.db);
  const ids = rows.flatMap(({ id, lastReplyId }) => [id, lastReplyId ?? id]);
  const messages = byId(await loadMessages(tx, ids));
  return new Map(
    rows.flatMap(({ askedId, id, lastReplyId }) => {
      const root = messages.get(id);
      const lastReply = messages.get(lastReplyId ?? 0);
      const groupId = (root ?? lastReply)?.groupId;
      return groupId ? [[askedId, { id, groupId, root, lastReply }]] : [];
    }),
  );
}

/**
 * Someone who joined after the root was posted may open a thread once they can see a reply, since
 * that may mention them. An event's comments are open to every member. Each reader still gets only
 * the messages that they can see.
 */
export function mayOpen(me: Membership, { groupId, root, lastReply }: Thread): boolean {
  if (me.groupId !== groupId) return false;
  return root?.card !== undefined || [root, lastReply].some((one) => one && canSee(me, one));
}

export interface OpenThread {
  thread: Thread;
  me: Membership;
}

export async function requireThread(tx: Tx, userId: number, id: number): Promise<OpenThread> {
  const thread = (await loadThreads(tx, [id])).get(id);
  const [me] = thread ? await loadMemberships(tx, [{ userId, groupId: thread.groupId }]) : [];
  if (!(thread && me && mayOpen(me, thread))) throw refusal('message.notFound');
  return { thread, me };
}
