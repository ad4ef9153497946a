import { EventEmitter } from 'node:events';
import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Probe } from './probes.ts';
import type { Launch, Running } from './running.ts';

const START_TIMEOUT_MS = 90_000;
const STOP_TIMEOUT_MS = 20_000;
const PROBE_INTERVAL_MS = 40;
const RESTART_DELAY_MS = 1000;

export interface ServiceDefinition {
  name: string;
  port: number;
  /** Output goes to `dir/logs/NAME.log`. */
  dir: string;
  launch: Launch;
  probe: Probe;
  stopSignal?: NodeJS.Signals;
}

interface ServiceEvents {
  /** It has started and can serve. */
  ready: [];
  /** It ended though nobody had stopped it or held it down. */
  died: [how: string];
}

/** A program on a fixed port, which can be broken and brought back. */
export class Service extends EventEmitter<ServiceEvents> {
  readonly name: string;
  readonly port: number;
  readonly logFile: string;
  readonly #definition: ServiceDefinition;
  #life: Promise<Running | undefined> = Promise.resolve(undefined);
  #starting: Promise<void> | undefined;
  #revival: NodeJS.Timeout | undefined;
  #wanted = false;
  #pid = 0;

  constructor(definition: ServiceDefinition) {
    super();
    this.#definition = definition;
    this.name = definition.name;
    this.port = definition.port;
    this.logFile = join(definition.dir, 'logs', `${definition.name}.log`);
  }

  /** Of the newest process, living or not. */
  get pid(): number {
    return this.#pid;
  }

  /** Starts it unless it is running, and resolves when it can serve. */
  start(): Promise<void> {
    this.#wanted = true;
    clearTimeout(this.#revival);
    this.#starting ??= this.#launch();
    return this.#starting;
  }

  /** From now on, starts it again a second after each death. */
  supervise(): void {
    const revive = (): void => {
      // A start that fails is another death, so it is tried again.
      this.#revival = setTimeout(() => this.start().catch(() => undefined), RESTART_DELAY_MS);
    };
    this.on('died', revive);
    if (this.#wanted && !this.#starting) revive();
  }

  /** A crash. Under supervision it comes back. */
  async kill(): Promise<void> {
    const running = await this.#life;
    await running?.signalAll('SIGKILL');
    await running?.ended;
  }

  /** A crash after which it stays down until `start`. */
  holdDown(): Promise<void> {
    this.#keepDown();
    return this.kill();
  }

  /** Its connections stay open and nothing answers on them. */
  async freeze(): Promise<void> {
    await (await this.#life)?.signalAll('SIGSTOP');
  }

  async thaw(): Promise<void> {
    await (await this.#life)?.signalAll('SIGCONT');
  }

  /** An orderly end, by force if it takes too long. It stays down until `start`. */
  async stop(): Promise<void> {
    this.#keepDown();
    const running = await this.#life;
    if (!running) return;
    const force = setTimeout(() => running.signalAll('SIGKILL'), STOP_TIMEOUT_MS);
    await running.signal(this.#definition.stopSignal ?? 'SIGTERM');
    await running.signalAll('SIGCONT');
    await running.ended;
    clearTimeout(force);
  }

  /** Stops it if it is running, then starts it. */
  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  #keepDown(): void {
    this.#wanted = false;
    clearTimeout(this.#revival);
  }

  async #launch(): Promise<void> {
    let ending: string | undefined;
    const end = (how: string): void => {
      ending = how;
      this.#starting = undefined;
      if (this.#wanted) this.emit('died', how);
    };
    const launching = mkdir(join(this.#definition.dir, 'logs'), { recursive: true }).then(() =>
      this.#definition.launch(this.logFile),
    );
    this.#life = launching.catch(() => undefined);
    void launching.then((running) => running.ended, String).then(end);
    const running = await launching;
    this.#pid = running.pid;

    const deadline = Date.now() + START_TIMEOUT_MS;
    for (;;) {
      const refusal = await this.#definition.probe().then(() => undefined, String);
      if (ending) throw await this.#failure(`ended with ${ending}`);
      if (!refusal) break;
      if (Date.now() > deadline) {
        await this.kill();
        throw await this.#failure(`was not ready after ${START_TIMEOUT_MS / 1000} s (${refusal})`);
      }
      await sleep(PROBE_INTERVAL_MS);
    }
    this.emit('ready');
  }

  async #failure(what: string): Promise<Error> {
    const log = await readFile(this.logFile, 'utf8').catch(() => '');
    const tail = log.trimEnd().split('\n').slice(-15).join('\n');
    return new Error(`${this.name} ${what} while starting. The end of ${this.logFile}:\n${tail}`);
  }
}

export async function startService(definition: ServiceDefinition): Promise<Service> {
  const service = new Service(definition);
  await service.start();
  return service;
}
