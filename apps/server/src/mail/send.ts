import { createTransport } from 'nodemailer';
import type { Config } from '../platform/config.ts';
import type { Platform } from '../platform/platform.ts';

/** Plain text only, so that nothing a person wrote can become markup. */
export interface Mail {
  /** The name shown beside `MAIL_FROM`: the workspace's. */
  fromName: string;
  to: string;
  replyTo?: string;
  subject: string;
  text: string;
  headers?: Record<string, string>;
}

const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

export function mailIsSetUp(config: Config): boolean {
  return config.SMTP_URL !== undefined;
}

/** The server's reply about this one mail. A wrong SMTP password, by contrast, concerns them all. */
function verdictOf(error: unknown): number | undefined {
  if (!(error instanceof Error && 'command' in error && 'responseCode' in error)) return undefined;
  return ['RCPT TO', 'DATA'].includes(String(error.command))
    ? Number(error.responseCode)
    : undefined;
}

/** Whether the server has put this mail off for now, and may well take others. */
export function isPutOff(error: unknown): boolean {
  return (verdictOf(error) ?? 500) < 500;
}

/** Call it from a job: it throws where a retry may help. Without SMTP settings it does nothing. */
export async function sendMail(
  { config, log }: Platform,
  { fromName, to, replyTo, headers, ...content }: Mail,
): Promise<void> {
  if (!config.SMTP_URL || !config.MAIL_FROM) return;
  try {
    // As objects, addresses are not parsed, so none can stand for a list.
    await createTransport({ url: config.SMTP_URL, ...TIMEOUTS }).sendMail({
      ...content,
      from: { name: fromName, address: config.MAIL_FROM },
      to: { name: '', address: to },
      replyTo: replyTo && { name: '', address: replyTo },
      headers: { 'Auto-Submitted': 'auto-generated', ...headers },
    });
  } catch (error) {
    if ((verdictOf(error) ?? 0) < 500) throw error;
    log.warn('the mail server refused a mail for good');
  }
}
