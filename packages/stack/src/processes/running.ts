/** One life of a program, as a local process or in a container. */
export interface Running {
  pid: number;
  /** Resolves with how it ended, such as "SIGKILL" or "code 1". Never rejects. */
  ended: Promise<string>;
  /** Signals the main process. Does nothing once it has ended. */
  signal(signal: NodeJS.Signals): Promise<void>;
  /** Signals the main process and its children. Does nothing once it has ended. */
  signalAll(signal: NodeJS.Signals): Promise<void>;
}

export interface Account {
  uid: number;
  gid: number;
}

export interface Invocation {
  args: string[];
  cwd: string;
  env?: NodeJS.ProcessEnv;
  account?: Account | undefined;
}

/** Starts a program, appending its output to `logFile`, or sharing ours when there is none. */
export type Launch = (logFile?: string) => Promise<Running>;
