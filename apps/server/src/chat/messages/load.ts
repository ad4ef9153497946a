import type { Message } from '@rookery/protocol';
import type { Tx } from '../../platform/index.ts';

declare module '../../platform/database/calls.ts' {
  interface Procedures {
    messages_by_id(ids: number[]): Message[];
  }
}

/** Loads messages by id. The caller must check who may see them. */
export async function loadMessages(tx: Tx, ids: number[]): Promise<Message[]> {
  return ids.length === 0 ? [] : tx.call('messages_by_id', ids);
}
