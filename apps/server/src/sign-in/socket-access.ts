import { ApiError } from '@rookery/protocol';
import { roomsOf } from '../chat/index.ts';
import { protectedMinorsAmong } from '../people/index.ts';
import { actorsOf, passwordChangeRequired, type SocketAccess } from '../platform/index.ts';
import { requireInService } from '../workspace/index.ts';
import { recordSeen } from './sessions.ts';

/** A socket needs a live session, and hears the conversations that its owner is in. */
export const socketAccess: SocketAccess = {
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
  hiddenAmong: protectedMinorsAmong,
  seen: recordSeen,
};
