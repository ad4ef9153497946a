import type { Platform } from '../../platform/index.ts';

export type Finding =
  | { service: string; status: 'ok' | 'unused'; detail: string }
  | { service: string; status: 'failed'; detail: string; fix: string };

/** A failure whose remedy is known better than that of the check as a whole. */
export class CheckFailure extends Error {
  readonly fix: string;

  constructor(message: string, fix: string) {
    super(message);
    this.fix = fix;
  }
}

export interface Check {
  service: string;
  /** What the deployment does without this service, if it is not configured. */
  unused?(platform: Platform): string | undefined;
  /** Uses the service as a node would. It resolves to what it found, or throws. */
  run(platform: Platform): Promise<string>;
  fix: string;
}
