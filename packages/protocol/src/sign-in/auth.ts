import { z } from 'zod';
import type { Endpoints } from '../endpoint.ts';
import { line, newPassword, nothing, password } from '../fields.ts';
import { me } from '../people/users.ts';

export const signedIn = z.object({ token: z.string(), user: me });

export const authEndpoints = {
  'POST /api/auth/login': {
    summary: 'Sign in. Browsers also get the token as an httpOnly cookie',
    access: 'public',
    body: z.object({ email: line(254).toLowerCase(), password }),
    reply: signedIn,
  },
  'POST /api/auth/logout': { summary: 'End this session', access: 'session', reply: nothing },
  'GET /api/auth/me': {
    summary: 'Who is signed in',
    access: 'session',
    reply: z.object({ user: me }),
  },
  'POST /api/auth/change-password': {
    summary: 'Change the password and end all other sessions',
    access: 'session',
    body: z.object({ currentPassword: password, newPassword }),
    reply: z.object({ user: me }),
  },
} as const satisfies Endpoints;
