import type { z } from 'zod';
import type { PlanFeature } from './workspace/plans.ts';

/**
 * Who may call, before a feature's own rules apply.
 * - `anyHost`: anyone, on any host name; there is no tenant.
 * - `public`: anyone, on a tenant's host.
 * - `session`: signed in, even with a password that must still be changed.
 * - `member`, `manager`, `admin`: signed in with at least that standing.
 * - `operator`: holds `HOST_ADMIN_KEY`, on `HOST_DOMAIN`.
 */
export type Access = 'anyHost' | 'public' | 'session' | 'member' | 'manager' | 'admin' | 'operator';

/** One HTTP route. The server, the client and the OpenAPI document are all derived from these. */
export interface Endpoint {
  summary: string;
  access: Access;
  /** The part of the product that the tenant's plan must include. */
  plan?: PlanFeature;
  params?: z.ZodObject;
  query?: z.ZodObject;
  body?: z.ZodType;
  /** The body is multipart, with one part named `file`. */
  file?: true;
  /** The JSON reply. A route without one sends a file, text or a redirect. */
  reply?: z.ZodType;
}

export type Endpoints = Record<
  `${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`,
  Endpoint
>;

/** A Socket.IO event that a client sends; `reply` is its acknowledgement. */
export interface Command {
  body: z.ZodType;
  reply: z.ZodType;
}
