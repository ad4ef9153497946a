import { setMaxListeners } from 'node:events';
import type { EventLoopUtilization } from 'node:perf_hooks';
import { AppUser } from './app-user.ts';
import { createBatchReader } from './batches.ts';
import { now } from './clock.ts';
import { emptyHistogram, record } from './histogram.ts';
import { Ledger, type Receipt } from './ledger.ts';
import { perSecond } from './match-day.ts';
import { atRandom, inTurn, pickFrom, waitUntil, watch } from './pace.ts';
import { Person, type Seat } from './person.ts';
import type { Run } from './run.ts';
import type { Assignment, Progress, Share, Tally, Traffic } from './share.ts';

function seatsOf({ ledger }: Run, { channels, sockets, worker, workers }: Assignment): Seat[] {
  const rooms = channels.map(({ url, otherUrls = [], tokens, userIds = [], ...room }, channel) => {
    const origins = [url, ...otherUrls];
    // Each channel begins at another node, so that the senders are spread over all.
    const urls = inTurn(origins).drop(channel % origins.length);
    const people = tokens.map((token, at) => ({ token, userId: userIds[at] }));
    const seats = inTurn(people).map((person) => ({ ...person, url: urls.next().value ?? url }));
    return { ...room, channel, userIds, seats, readBatch: createBatchReader(ledger) };
  });
  return [...inTurn(rooms).take(sockets)].flatMap(({ channel, seats, ...room }, index) => {
    const seat = seats.next().value;
    if (!seat || index % workers !== worker) return [];
    return { ...room, ...seat, inbox: ledger.join(channel) };
  });
}

/** A share that runs in this process. */
export class LocalShare implements Share {
  readonly #assignment: Assignment;
  readonly #over = new AbortController();
  readonly #run: Run & { patienceMs: number };
  readonly #people: (Person | AppUser)[];
  readonly #sendLag = emptyHistogram();
  #loopAtStart: EventLoopUtilization | undefined;
  #loopAtSample: EventLoopUtilization | undefined;
  #ticker: NodeJS.Timeout | undefined;

  constructor(assignment: Assignment) {
    const { runId, worker, asApp, patienceMs = 15_000 } = assignment;
    const { signal } = this.#over;
    setMaxListeners(0, signal);
    const setbacks = { reconnects: 0, rateLimited: 0, failedReads: 0 };
    const ledger = new Ledger({ runId, worker });
    this.#assignment = assignment;
    this.#run = { ledger, signal, setbacks, readLatency: emptyHistogram(), patienceMs };
    this.#people = seatsOf(this.#run, assignment).map((seat) =>
      asApp ? new AppUser(this.#run, seat) : new Person(this.#run, seat),
    );
  }

  async connect(): Promise<void> {
    const { connecting = 50, workers } = this.#assignment;
    const { length } = this.#people;
    const queue = this.#people.values();
    let connected = 0;
    const lanes = Array.from({ length: Math.ceil(connecting / workers) }, async () => {
      for (const person of queue) {
        await person.connect();
        connected++;
      }
    });
    const isDone = (): boolean => connected === length;
    await Promise.race([Promise.all(lanes), watch(this.#run, () => connected, isDone)]);
    if (!isDone()) throw new Error(`Only ${connected} of ${length} sockets connected.`);
  }

  async send(traffic: Traffic, startedAt: number): Promise<Receipt[]> {
    const { ledger, signal } = this.#run;
    const { worker, workers, sockets, asApp } = this.#assignment;
    const endsAt = startedAt + traffic.seconds * 1000;
    ledger.timeline.startedAt = startedAt;
    this.#watchLoop();

    // A refusal ends the run at once. A send that is never answered must not keep it waiting.
    const refusal = Promise.withResolvers<never>();
    let underWay = 0;
    const begin = (work: Promise<void>): void => {
      underWay++;
      work.then(() => underWay--, refusal.reject);
    };
    const atRate = async (rate = 0, act: (due: number) => void): Promise<void> => {
      for (let turn = worker; turn < rate * traffic.seconds; turn += workers) {
        act(await waitUntil(startedAt + (turn * 1000) / rate, signal));
      }
    };
    const sendUntilEnd = async (person: Person | AppUser): Promise<void> => {
      do await person.speak(now());
      while (!signal.aborted && now() < endsAt);
    };

    const count = Math.ceil((traffic.senders - worker) / workers);
    const senders = [...inTurn(this.#people).take(traffic.rate ? Math.max(1, count) : count)];
    const choose = asApp ? atRandom : inTurn;
    const [speakers, leavers] = [choose(senders), choose(this.#people)];
    const readers = choose(this.#people.toReversed());
    const appUsers = this.#people.filter((person) => person instanceof AppUser);
    const habits = asApp ? (['type', 'react', 'answer'] as const) : [];
    let reads = 0;
    if (!traffic.rate) for (const person of senders) begin(sendUntilEnd(person));
    const schedules = Promise.all([
      atRate(traffic.rate, (due) => {
        record(this.#sendLag, now() - due);
        begin(speakers.next().value.speak(due));
      }),
      atRate(traffic.churn, () => leavers.next().value.close()),
      atRate(traffic.reads, (due) => begin(readers.next().value.browse(reads++, due))),
      ...habits.map((habit) =>
        atRate(perSecond(habit, sockets), (due) => begin(pickFrom(appUsers)[habit](due))),
      ),
    ]);
    await Promise.race([refusal.promise, schedules.then(() => this.#until(() => underWay === 0))]);
    return ledger.receipts;
  }

  async settle(receipts: Receipt[]): Promise<Tally> {
    const { ledger, setbacks } = this.#run;
    for (const receipt of receipts) ledger.expect(receipt);
    await this.#until(() => ledger.deliveries >= ledger.owed);
    this.#sampleLoop(ledger.lastDeliveryAt);
    return {
      counts: {
        ...setbacks,
        missing: ledger.missing(),
        ...ledger.faults,
        unacknowledged: ledger.sent - ledger.receipts.length,
      },
      seconds: ledger.timeline.seconds,
      lastDeliveryAt: ledger.lastDeliveryAt,
      busy: performance.eventLoopUtilization(this.#loopAtStart).utilization,
      sendLag: this.#sendLag,
      readLatency: this.#run.readLatency,
    };
  }

  async progress(): Promise<Progress> {
    const { receipts, deliveries } = this.#run.ledger;
    return { messages: receipts.length, deliveries };
  }

  async close(): Promise<void> {
    clearInterval(this.#ticker);
    this.#over.abort();
    for (const person of this.#people) person.close();
  }

  #until(isDone: () => boolean): Promise<void> {
    const { ledger, setbacks } = this.#run;
    const progress = (): number =>
      ledger.receipts.length + ledger.deliveries + setbacks.rateLimited;
    return watch(this.#run, progress, isDone);
  }

  #watchLoop(): void {
    this.#loopAtStart = this.#loopAtSample = performance.eventLoopUtilization();
    this.#ticker = setInterval(() => this.#sampleLoop(now() - 500), 1000);
  }

  #sampleLoop(time: number): void {
    const { utilization } = performance.eventLoopUtilization(this.#loopAtSample);
    this.#run.ledger.timeline.at(time).busy ||= utilization;
    this.#loopAtSample = performance.eventLoopUtilization();
  }
}
