import type { EndpointOf, Parsed, ReplyOf, Route, Tenant } from '@rookery/protocol';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Actor } from '../actor.ts';
import type { WriteTx } from '../changes/write-tx.ts';
import type { Tx } from '../database/database.ts';
import type { Platform } from '../platform.ts';
import type { Realtime } from '../realtime/realtime.ts';

export interface OnNode {
  platform: Platform;
  realtime: Realtime;
  request: FastifyRequest;
  reply: FastifyReply;
}

export interface InTenant extends OnNode {
  tenant: Tenant;
  read<T>(work: (tx: Tx) => Promise<T>): Promise<T>;
  write<T>(work: (tx: WriteTx) => Promise<T>): Promise<T>;
}

export interface SignedIn extends InTenant {
  actor: Actor;
  /** Checks the session and its rights afresh, after waiting for the caller. */
  recheck(): Promise<void>;
}

interface ScopeOf {
  anyHost: OnNode;
  public: InTenant;
  operator: InTenant;
  session: SignedIn;
  member: SignedIn;
  manager: SignedIn;
  admin: SignedIn;
}

export type Call<R extends Route> = ScopeOf[EndpointOf<R>['access']] & {
  params: Parsed<R, 'params'>;
  query: Parsed<R, 'query'>;
  body: Parsed<R, 'body'>;
};

/** Handlers for the protocol's endpoints. Access, plan and input are checked before one runs. */
export type Routes = {
  [R in Route]?: (call: Call<R>) => Promise<[ReplyOf<R>] extends [never] ? unknown : ReplyOf<R>>;
};
