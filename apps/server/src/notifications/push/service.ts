import type { PushPayload } from '@rookery/protocol';

export interface Device {
  /** A Web Push endpoint, or an FCM token. */
  address: string;
  /** Null for FCM. */
  keys: { p256dh: string; auth: string } | null;
  /** The host name at which the device has the app. */
  host: string;
}

export interface Push {
  device: Device;
  payload: PushPayload;
  /** How long the service should keep it for a device that is off. */
  ttlSeconds: number;
  /** Adds the form that a browser can show without running the service worker. */
  isDeclarative?: boolean;
}

/**
 * - `gone`: the subscription is dead. Nothing else may end one.
 * - `refused`: this push will never be taken, but the next may be.
 * - `busy`: try it again later.
 */
export interface PushResponse {
  outcome: 'sent' | 'gone' | 'refused' | 'busy';
  /** A status or an error code. It never holds the address. */
  fault?: string;
  retryAfterSeconds?: number;
}

/** A push service delivers to devices. It reports a failure in its response, and never rejects. */
export type PushService = (push: Push) => Promise<PushResponse>;

/** A request to a push service is given up after this long. */
export const TIMEOUT_MS = 10_000;

export function transportOf({ keys }: Pick<Device, 'keys'>): 'webPush' | 'fcm' {
  return keys ? 'webPush' : 'fcm';
}

export function linkOf({ device, payload }: Push): string {
  return `https://${device.host}${payload.url}`;
}

/** `Retry-After` is a number of seconds or a date. */
export function secondsOf(retryAfter: unknown): number | undefined {
  const text = String(retryAfter);
  const seconds = /^\d+$/.test(text) ? Number(text) : (Date.parse(text) - Date.now()) / 1000;
  return seconds > 0 ? seconds : undefined;
}

export function codeOf(error: unknown): string {
  if (!(error instanceof Error)) return 'unknown';
  return 'code' in error && typeof error.code === 'string' ? error.code : error.name;
}
