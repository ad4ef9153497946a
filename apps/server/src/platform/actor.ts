import type { Role } from '@rookery/protocol';

/** Whose token it is. The session may have ended since. */
export interface Credential {
  userId: number;
  sessionId: number;
}

/** A signed-in person, as the database saw them when the request began. */
export interface Actor extends Credential {
  role: Role;
  /** A manager or admin, or in a user group that manages. */
  manages: boolean;
  mustChangePassword: boolean;
}
