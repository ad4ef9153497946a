import type { ChangeEvent } from '@rookery/protocol';
import type { Ledger, Sent } from './ledger.ts';
import { payloadOf } from './wire.ts';

/** Enough of a frame to reach past its first sequence number. */
const KEY_BYTES = 40;
const REMEMBERED_BYTES = 32 * 1024 * 1024;

export interface Batch {
  frame: Buffer;
  lastSeq: number;
  /** The generator's own messages. Other events only move the cursor. */
  messages: { message: Sent; seq: number; userId: number | null }[];
  /** Whether someone's answer to an event has changed. */
  hasAnswers: boolean;
}

export type BatchReader = (frame: Buffer) => Batch;

/**
 * The members of a channel mostly get the very same frame, so a frame that equals a recent one,
 * byte for byte, is not parsed again. Each socket's deliveries are still checked one by one.
 */
export function createBatchReader(ledger: Ledger): BatchReader {
  const recent = new Map<string, Batch>();
  let bytes = 0;

  return (frame) => {
    const key = frame.toString('latin1', 0, KEY_BYTES) + frame.length;
    const known = recent.get(key);
    if (known?.frame.equals(frame)) return known;

    const events = payloadOf<ChangeEvent[]>(frame.toString());
    const messages = events.flatMap(({ seq, type, data }) => {
      const message = type === 'message:new' && data.clientId && ledger.find(data.clientId);
      return message ? { message, seq, userId: data.userId } : [];
    });
    const hasAnswers = events.some(({ type }) => type === 'availability:changed');
    const lastSeq = events.at(-1)?.seq ?? 0;
    // Copied, because the next read overwrites it.
    const batch = { frame: Buffer.from(frame), lastSeq, messages, hasAnswers };
    bytes += frame.length;
    if (bytes > REMEMBERED_BYTES) {
      recent.clear();
      bytes = 0;
    }
    recent.set(key, batch);
    return batch;
  };
}
