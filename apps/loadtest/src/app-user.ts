import { setTimeout as sleep } from 'node:timers/promises';
import type { AnswerStatus, Snapshot } from '@rookery/protocol';
import { z } from 'zod';
import type { Batch } from './batches.ts';
import { now } from './clock.ts';
import { callApi } from './http.ts';
import { pickFrom } from './pace.ts';
import { Person, type Seat } from './person.ts';
import { type Run, timed, untimed } from './run.ts';

const EMOJI = ['👍', '⚽', '🎉', '😂'];
const ANSWERS: AnswerStatus[] = ['going', 'going', 'maybe', 'notGoing'];
/** One person in this many has the match on screen. The others have the channel. */
const MATCH_VIEWER_EVERY = 10;
/** How long the app gathers news of answers before it fetches them. */
const GATHER_MS = 500;
/** The pause after a read report that got no answer. */
const REPORT_MS = 500;

const readReply = z.object({ nextInMs: z.number() });

/**
 * A person who makes the requests that the web app makes, without keeping its state. Thousands of
 * real clients would cost the generator more than they cost the servers.
 */
export class AppUser {
  readonly #run: Run;
  readonly #seat: Seat;
  readonly #person: Person;
  readonly #viewsMatch: boolean;
  /** The people whom the app holds. One that starts from its saved copy holds the whole club. */
  #known: Set<number> | undefined;
  #newestId = 0;
  #reportedId = 0;
  #isReporting = false;
  #showsSeenBy = false;
  #isGathering = false;

  constructor(run: Run, seat: Seat) {
    this.#run = run;
    this.#seat = seat;
    this.#viewsMatch = seat.inbox.audience.inboxes.indexOf(seat.inbox) % MATCH_VIEWER_EVERY === 1;
    this.#person = new Person(run, seat, {
      handshake: { watch: [] },
      send: ({ groupId, ...draft }) => callApi(seat, `POST /api/messages/group/${groupId}`, draft),
      ready: () => this.#catchUp(),
      received: (batch) => this.#receive(batch),
    });
  }

  connect(): Promise<void> {
    return this.#person.connect();
  }

  speak(sentAt: number): Promise<void> {
    return this.#person.speak(sentAt);
  }

  close(): void {
    this.#person.close();
  }

  /** Opens the app with no saved copy. It is timed until the first screen has all that it shows. */
  browse(_turn: number, due: number): Promise<void> {
    const opening = callApi<Snapshot>(this.#seat, 'GET /api/sync?users=needed').then(
      ({ users }) => {
        this.#known = new Set(users.map(({ id }) => id));
        return this.#fetch(
          `/api/messages/group/${this.#seat.groupId}?threads=collapsed`,
          '/api/schedule/pending',
          '/api/inbox/notices',
          '/api/inbox/threads/unread',
          '/api/scheduled-messages',
          '/api/notifications/settings',
        );
      },
    );
    return timed(this.#run, due, opening);
  }

  async type(): Promise<void> {
    await untimed(this.#run, this.#person.command('typing', { groupId: this.#seat.groupId }));
  }

  /** To the newest message, if one has come. */
  async react(due: number): Promise<void> {
    if (this.#newestId === 0) return;
    const path = `/api/messages/${this.#newestId}/reactions/${encodeURIComponent(pickFrom(EMOJI))}`;
    await timed(this.#run, due, callApi(this.#seat, `PUT ${path}`));
  }

  async answer(due: number): Promise<void> {
    const answers = [{ ...this.#seat.match, status: pickFrom(ANSWERS) }];
    await timed(this.#run, due, callApi(this.#seat, 'PUT /api/schedule/answers', { answers }));
    await untimed(this.#run, this.#fetch('/api/schedule/pending'));
  }

  #fetch(...paths: string[]): Promise<unknown> {
    return Promise.all(paths.map((path) => callApi(this.#seat, `GET ${path}`)));
  }

  #catchUp(): void {
    void untimed(this.#run, this.#person.command('users:online', {}));
    void untimed(this.#run, this.#fetch('/api/read-positions'));
    if (this.#showsSeenBy) void untimed(this.#run, this.#watchReaders());
  }

  #receive({ messages, hasAnswers }: Batch): void {
    if (hasAnswers && this.#viewsMatch) void this.#refetchMatch();
    const newest = messages.at(-1);
    if (!newest) return;
    this.#newestId = newest.seq;
    if (this.#viewsMatch) return;

    const isMine = newest.userId === this.#seat.userId;
    if (isMine) this.#reportedId = newest.seq;
    if (isMine !== this.#showsSeenBy) {
      this.#showsSeenBy = isMine;
      void untimed(this.#run, this.#watchReaders());
    }
    if (this.#known) this.#fetchAuthors(messages, this.#known);
    void this.#reportReading();
  }

  #fetchAuthors(messages: Batch['messages'], known: Set<number>): void {
    const ids = messages.flatMap(({ userId }) => (userId && !known.has(userId) ? userId : []));
    for (const id of ids) known.add(id);
    if (ids.length > 0) void untimed(this.#run, this.#person.command('users:get', { ids }));
  }

  /** The app shows "seen by" under a person's own message for as long as that is the last. */
  async #watchReaders(): Promise<void> {
    const { groupId } = this.#seat;
    const groupIds = this.#showsSeenBy ? [groupId] : [];
    await this.#person.command('read:watch', { groupIds });
    if (groupIds.length > 0) await this.#fetch(`/api/groups/${groupId}/read-positions`);
  }

  /** One report at a time, with the pause between them that the server asks for. */
  async #reportReading(): Promise<void> {
    if (this.#isReporting) return;
    this.#isReporting = true;
    while (this.#reportedId < this.#newestId && !this.#run.signal.aborted) {
      const position = { groupId: this.#seat.groupId, messageId: this.#newestId };
      const reply = await untimed(this.#run, this.#person.command('read:mark', position));
      const { data } = readReply.safeParse(reply);
      if (data) this.#reportedId = Math.max(this.#reportedId, position.messageId);
      await sleep(data ? data.nextInMs * (0.5 + Math.random()) : REPORT_MS, 0, { ref: false });
    }
    this.#isReporting = false;
  }

  async #refetchMatch(): Promise<void> {
    const { match } = this.#seat;
    if (this.#isGathering || !match) return;
    this.#isGathering = true;
    await sleep(GATHER_MS);
    this.#isGathering = false;
    if (this.#run.signal.aborted) return;
    const event = `/api/schedule/events/${match.eventId}`;
    const query = `?recurrenceId=${match.recurrenceId}`;
    await timed(this.#run, now(), this.#fetch(event + query, `${event}/availability${query}`));
  }
}
