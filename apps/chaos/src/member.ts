import { setTimeout as sleep } from 'node:timers/promises';
import type { Client } from '@rookery/client';
import type { ChangeEvent } from '@rookery/protocol';
import { loopbackAgent, loopbackFetch } from '@rookery/stack';
import type { Dice } from './dice.ts';
import type { Version } from './version.ts';

/** One message, as its author believes it to be. */
export interface Note {
  clientId: string;
  groupId: number;
  userId: number;
  /** As last acknowledged. Null once deleted. */
  content: string | null;
  id?: number;
  sentAt: number;
  /** How many readers do not have it yet. */
  awaited: number;
  deliveredAt?: number;
}

export interface Team {
  slug: string;
  /** Who is in each conversation. */
  groups: Map<number, number[]>;
  notes: Map<string, Note>;
}

const MOST_UNSENT = 3;
const RETRY_MS = 250;
const REQUEST_MS = 15_000;

/** A person with the real client, who sends, edits and deletes, and writes down all that arrives. */
export class Member {
  readonly id: number;
  readonly team: Team;
  readonly client: Client;
  readonly firstCursor: number;
  readonly groupIds: number[];
  readonly heard: ChangeEvent[] = [];
  /** What went wrong that a person would have been shown. */
  readonly complaints: string[] = [];
  readonly #own: Note[] = [];
  readonly #library: Version['client'];

  private constructor(library: Version['client'], team: Team, client: Client) {
    const { me, cursor } = client.snapshot.get();
    this.#library = library;
    this.id = me.id;
    this.team = team;
    this.client = client;
    this.firstCursor = cursor;
    this.groupIds = [...team.groups].flatMap(([id, people]) => (people.includes(me.id) ? id : []));
    client.on('events', (events) => {
      for (const event of events) this.#hear(event);
    });
    client.on('resync', () => this.complaints.push('was told to reload'));
  }

  static async join(
    library: Version['client'],
    team: Team,
    url: string,
    token: string,
  ): Promise<Member> {
    const socket = { transportOptions: { websocket: { agent: loopbackAgent } } };
    const client = await library.connectClient({ url, token, socket, fetch: loopbackFetch });
    const member = new Member(library, team, client);
    await Promise.all(member.groupIds.map((groupId) => client.timelines.open(groupId)));
    return member;
  }

  get isOnline(): boolean {
    return this.client.connection.get().status === 'online';
  }

  /** Whether something that this person sent after that moment has reached all its readers. */
  gotThroughSince(moment: number): boolean {
    return this.#own.some((note) => note.sentAt >= moment && note.deliveredAt !== undefined);
  }

  send(groupId: number): Note {
    const { slug, groups, notes } = this.team;
    const content = `${slug} ${this.id}.${this.#own.length}`;
    const { clientId } = this.client.outbox.send(groupId, { content });
    const awaited = groups.get(groupId)?.length ?? 0;
    const note = {
      clientId,
      groupId,
      userId: this.id,
      content,
      sentAt: performance.now(),
      awaited,
    };
    notes.set(clientId, note);
    this.#own.push(note);
    return note;
  }

  /** Sends until the signal, and now and then changes an earlier message meanwhile. */
  async chatter(dice: Dice, meanPauseMs: number, signal: AbortSignal): Promise<void> {
    const changes: Promise<void>[] = [];
    let changed = 0;
    while (!signal.aborted) {
      await sleep(dice.below(2 * meanPauseMs));
      const [groupId, deed] = [dice.pick(this.groupIds), dice.below(10)];
      // Each message is changed by one run of requests, so its last state is never in doubt.
      const note = this.#own[changed];
      if (deed < 3 && note?.id) {
        changed++;
        changes.push(this.#change(note, note.id, { edits: deed < 2, deletes: deed > 0 }));
      } else if (this.client.outbox.get().length < MOST_UNSENT) this.send(groupId);
    }
    await Promise.all(changes);
  }

  async #change(note: Note, id: number, plan: { edits: boolean; deletes: boolean }): Promise<void> {
    const { api } = this.client;
    const params = { id };
    try {
      if (plan.edits) {
        const body = { content: `${note.content} edited` };
        await this.#insist((signal) => api('PATCH /api/messages/:id', { params, body, signal }));
        note.content = body.content;
      }
      if (plan.deletes) {
        await this.#insist((signal) => api('DELETE /api/messages/:id', { params, signal }));
        note.content = null;
      }
    } catch (error) {
      this.complaints.push(`could not change message ${id}: ${error}`);
    }
  }

  async #insist(request: (signal: AbortSignal) => Promise<unknown>): Promise<void> {
    const { ApiError, isTransient } = this.#library;
    for (let isRepeat = false; ; isRepeat = true) {
      try {
        await request(AbortSignal.timeout(REQUEST_MS));
        return;
      } catch (error) {
        // The first deletion went through, and only its reply was lost.
        if (isRepeat && error instanceof ApiError && error.code === 'NOT_FOUND') return;
        if (!isTransient(error) || this.client.connection.get().status === 'closed') throw error;
        await sleep(RETRY_MS);
      }
    }
  }

  #hear(event: ChangeEvent): void {
    this.heard.push(event);
    if (event.type !== 'message:new') return;
    const note = this.team.notes.get(event.data.clientId ?? '');
    if (!note) return;
    note.id = event.data.id;
    if (--note.awaited === 0) note.deliveredAt = performance.now();
  }
}
