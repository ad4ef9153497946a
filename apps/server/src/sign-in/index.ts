import type { Feature } from '../platform/index.ts';
import { bots } from './bots/feature.ts';
import { sessions } from './feature.ts';

export const signInFeatures: Feature[] = [sessions, bots];

export { createAuthenticator } from './authenticate.ts';
export { setPassword } from './change-password.ts';
export { hardenLater } from './harden.ts';
export { hashPassword, hashQuickly, makePassword, QUICK_PREFIX } from './passwords.ts';
export { endSessions } from './sessions.ts';
export { type SignedInAs, signInAs } from './sign-in.ts';
export { socketAccess } from './socket-access.ts';
export { SHARED_PASSWORD } from './temporary-passwords.ts';
export { signToken } from './tokens.ts';
