import { ApiError } from '@rookery/protocol';
import { recordSeen } from '../auth/sessions.ts';
import { roomsOf } from '../groups/access.ts';
import { actorsOf } from '../platform/actor.ts';
import { passwordChangeRequired } from '../platform/http/guard.ts';
import type { Doorkeeper } from '../platform/realtime/hub.ts';
import { requireInService } from '../workspace/load.ts';

/** A socket needs a live session, and hears the conversations that its owner is in. */
export const doorkeeper: Doorkeeper = {
  async admit(tx, credentials) {
    const userIds = credentials.map(({ userId }) => userId);
    const [actors, roomsFor] = await Promise.all([
      actorsOf(tx.call, credentials),
      roomsOf(tx, userIds),
      requireInService(tx),
    ]);
    return actors.map((actor) => {
      if (actor instanceof ApiError) return actor;
      return actor.mustChangePassword ? passwordChangeRequired() : roomsFor(actor.userId);
    });
  },
  seen: recordSeen,
};
