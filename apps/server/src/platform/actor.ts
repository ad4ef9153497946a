import { ApiError, manages, type Plan, type Role } from '@rookery/protocol';
import type { CallFunction } from './database/calls.ts';
import { refusal } from './wording.ts';

/** Whose token it is. The session may have ended since. */
export interface Credential {
  userId: number;
  sessionId: number;
}

/** A signed-in person. Inside a request's `write`, it is as the database has them under the lock. */
export interface Actor extends Credential {
  role: Role;
  /** Whether the person is a manager or an admin, or is in a team that manages. */
  manages: boolean;
  mustChangePassword: boolean;
}

type Holder = Pick<Actor, 'role' | 'mustChangePassword'> & { inManagingGroup: boolean };

// The features that own these tables supply the functions.
declare module './database/calls.ts' {
  interface Procedures {
    /** In order: the rights behind a live session, `displaced`, or null. */
    session_holders(credentials: Credential[]): (Holder | 'displaced' | null)[];
    /** What the directory's cache may have wrong for a moment. Null if the tenant is gone. */
    workspace_status(given: null): { plan: Plan; suspended: boolean } | null;
  }
}

export function signedOut(): ApiError {
  return refusal('session.required');
}

function displaced(): ApiError {
  return refusal('session.displaced');
}

/** Returns, in order, the actor of each credential, or the reason why it is refused. */
export async function actorsOf(
  call: CallFunction,
  credentials: Credential[],
): Promise<(Actor | ApiError)[]> {
  const holders = await call('session_holders', credentials);
  return credentials.map(({ sessionId, userId }, at) => {
    const holder = holders[at];
    if (!holder) return signedOut();
    if (holder === 'displaced') return displaced();
    const { role, mustChangePassword } = holder;
    return { userId, sessionId, role, mustChangePassword, manages: manages(holder) };
  });
}

export async function actorOf(call: CallFunction, credential: Credential): Promise<Actor> {
  const [actor] = await actorsOf(call, [credential]);
  if (!actor || actor instanceof ApiError) throw actor;
  return actor;
}
