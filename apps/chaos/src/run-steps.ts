import { setTimeout as sleep } from 'node:timers/promises';
import { type Cluster, startCluster, startTogether } from '@rookery/stack';
import { violationsIn } from './check.ts';
import { gatherCrowd } from './crowd.ts';
import { Dice } from './dice.ts';
import { gatherEvidence } from './evidence.ts';
import type { Member } from './member.ts';
import type { Version } from './version.ts';

export interface RunOptions {
  /** For the cluster's data and logs. */
  dir: string;
  seed: string;
  /** More settings for the nodes. */
  env?: NodeJS.ProcessEnv;
  onProgress?: (line: string) => void;
}

export interface Step {
  fault: string;
  /** Resolves once what it has broken or replaced is able to serve again. */
  run(): Promise<void>;
}

export interface Outcome {
  fault: string;
  /** From the fault until the broken part could serve again. */
  brokenMs: number;
  /** From then until every client was online and had got a new message through to all. */
  recoveryMs: number;
  /** From send to last reader, over the messages sent during both. */
  medianDelayMs: number;
  longestDelayMs: number;
}

export interface Report {
  seed: string;
  messages: number;
  deliveries: number;
  outcomes: Outcome[];
  violations: string[];
}

interface Episode {
  fault: string;
  began: number;
  mended: number;
  recovered: number;
}

const MEAN_PAUSE_MS = 200;
const PATIENCE_MS = 60_000;

async function until(condition: () => boolean, what: string): Promise<void> {
  const deadline = performance.now() + PATIENCE_MS;
  while (!condition()) {
    if (performance.now() > deadline) throw new Error(`${what} within ${PATIENCE_MS / 1000} s`);
    await sleep(20);
  }
}

function chatFlows(members: Member[], after: string): Promise<void> {
  const since = performance.now();
  const flows = (): boolean => members.every((one) => one.isOnline && one.gotThroughSince(since));
  return until(flows, `After ${after}, chat did not flow`);
}

async function inflict(steps: Step[], members: Member[], options: RunOptions): Promise<Episode[]> {
  const episodes: Episode[] = [];
  await chatFlows(members, 'the start');
  for (const { fault, run } of steps) {
    options.onProgress?.(fault);
    const began = performance.now();
    await run();
    const mended = performance.now();
    await chatFlows(members, fault);
    episodes.push({ fault, began, mended, recovered: performance.now() });
  }
  return episodes;
}

/** Events come in order, so whoever has a last message has all that they will ever get. */
async function settle(members: Member[]): Promise<void> {
  const hasSentAll = ({ client }: Member): boolean =>
    client.outbox.get().every((one) => one.refusal);
  await until(() => members.every(hasSentAll), 'The outboxes did not empty');
  for (const member of members) {
    const last = member.send(Math.min(...member.groupIds));
    await until(() => last.deliveredAt !== undefined, 'A last message did not arrive');
  }
}

function outcomeOf({ fault, began, mended, recovered }: Episode, members: Member[]): Outcome {
  const delays = [...new Set(members.map(({ team }) => team))]
    .flatMap(({ notes }) => [...notes.values()])
    .filter(({ sentAt }) => sentAt >= began && sentAt < recovered)
    .flatMap(({ sentAt, deliveredAt }) => (deliveredAt ? Math.round(deliveredAt - sentAt) : []))
    .sort((a, b) => a - b);
  return {
    fault,
    brokenMs: Math.round(mended - began),
    recoveryMs: Math.round(recovered - mended),
    medianDelayMs: delays[delays.length >> 1] ?? 0,
    longestDelayMs: delays.at(-1) ?? 0,
  };
}

async function play(
  cluster: Cluster,
  members: Member[],
  steps: Step[],
  options: RunOptions,
): Promise<Report> {
  const { seed } = options;
  const deaths: string[] = [];
  for (const service of [...cluster.nodes, ...Object.values(cluster.services)]) {
    service.on('died', (how) => deaths.push(`${service.name} ended by itself, with ${how}`));
  }

  const quiet = new AbortController();
  const chatter = members.map((member, at) =>
    member.chatter(new Dice(`${seed}/${at}`), MEAN_PAUSE_MS, quiet.signal),
  );
  const episodes = await inflict(steps, members, options).finally(() => quiet.abort());
  await Promise.all(chatter);
  await settle(members);

  const evidence = await gatherEvidence(cluster, members);
  return {
    seed,
    messages: evidence.reduce((sum, { acknowledged }) => sum + acknowledged.length, 0),
    deliveries: members.reduce((sum, { heard }) => sum + heard.length, 0),
    outcomes: episodes.map((episode) => outcomeOf(episode, members)),
    violations: [...deaths, ...evidence.flatMap(violationsIn)],
  };
}

/** Starts a cluster on loopback, takes the steps under real clients, checks what is left, and stops. */
export async function runSteps(
  version: Version,
  options: RunOptions,
  stepsFor: (cluster: Cluster) => Step[],
): Promise<Report> {
  const { report, stop } = await startTogether(async (own) => {
    const { dir, env } = options;
    const cluster = await own(startCluster({ dir, nodes: 3, nodeEntry: version.nodeEntry, env }));
    const { members } = await own(gatherCrowd(cluster, version));
    return { report: await play(cluster, members, stepsFor(cluster), options) };
  });
  await stop();
  return report;
}
