import type { ErrorCode } from '@rookery/protocol';
import { expect } from 'vitest';

/** Expects a call to fail with this code, and with a message that matches. */
export function refused(call: Promise<unknown>, code: ErrorCode, message = /./): Promise<void> {
  return expect(call).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
}
