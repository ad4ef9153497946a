import { randomUUID } from 'node:crypto';
import type { CommandInput, CommandName, Draft, RequestOf, Route, Team } from '@rookery/protocol';
import sharp from 'sharp';
import type { Person } from '../index.ts';
import type { PushServices } from '../push-services.ts';
import type { Cast } from './cast.ts';

/** What one cell of the table is tried in. */
export interface Scene extends Cast {
  /** The row's case. */
  variant: string;
  /** Unset when the call comes from outside the tenant. */
  caller: Person | undefined;
  push?: PushServices;
}

type Builder<Request> = (scene: Scene) => Request | Promise<Request>;

/** Each makes what its call needs afresh, so that a call which is allowed really succeeds. */
export type Requests = { [R in Route]?: Builder<RequestOf<R>> } & {
  [C in CommandName]?: Builder<{ body: CommandInput<C> }>;
};

const create = { width: 8, height: 8, channels: 3, background: 'red' } as const;
export const picture = new File([await sharp({ create }).png().toBuffer()], 'red.png');

export function uniqueName(): string {
  return randomUUID().slice(0, 13);
}

export function makerIn({ variant, caller, owner }: Scene): Person {
  return (variant === 'own' && caller) || owner;
}

function insiderIds(scene: Scene): number[] {
  const { variant, member, manager, admin, chatAdmin, brandAdmin, founder, owner } = scene;
  const staff = variant === 'closed' ? [] : [manager, admin, chatAdmin, brandAdmin];
  return [...new Set([member, founder, owner, makerIn(scene), ...staff].map(({ id }) => id))];
}

export async function aTeam(scene: Scene): Promise<Team> {
  const coachIds = scene.variant === 'coach' ? [scene.member.id] : [];
  const body = { name: uniqueName(), memberIds: insiderIds(scene), coachIds };
  return (await scene.founder.api('POST /api/user-groups', { body })).userGroup;
}

export async function aConversation(scene: Scene): Promise<number> {
  const { variant, founder } = scene;
  if (variant === 'managed' || variant === 'coach') return (await aTeam(scene)).groupId;
  if (variant === 'channel' || variant === 'read-only') {
    const body = { type: 'public', name: 'News', readOnly: variant === 'read-only' } as const;
    return (await founder.api('POST /api/groups', { body })).group.id;
  }
  const body = { type: 'private' as const, name: 'Lifts', memberIds: insiderIds(scene) };
  return (await makerIn(scene).api('POST /api/groups', { body })).group.id;
}

export async function aMessage(
  scene: Scene,
  draft?: Draft,
): Promise<{ id: number; groupId: number }> {
  const author = scene.variant === 'read-only' ? scene.founder : makerIn(scene);
  return author.send(await aConversation(scene), 'Who drives?', draft);
}

type Make = (scene: Scene) => Promise<number | { id: number }>;

/** The request of a route that takes only the id of what `make` makes. */
export function about(make: Make): (scene: Scene) => Promise<{ params: { id: number } }> {
  return async (scene) => {
    const made = await make(scene);
    return { params: { id: typeof made === 'number' ? made : made.id } };
  };
}

export function changing<Body>(
  make: Make,
  body: (scene: Scene) => Body,
): Builder<{ params: { id: number }; body: Body }> {
  return async (scene) => ({ ...(await about(make)(scene)), body: body(scene) });
}
