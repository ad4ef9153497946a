import { createTransport } from 'nodemailer';
import type { Config, Platform } from '../../platform/index.ts';
import { refundMail, spendMail } from '../mail-quota.ts';
import { isQuotaExceeded } from '../quotas.ts';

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

/** The server's code, if it refused at this step. At an earlier one it refuses all mail alike. */
function refusalAt(step: 'RCPT TO' | 'DATA', error: unknown): number {
  if (!(error instanceof Error && 'command' in error && 'responseCode' in error)) return 0;
  return error.command === step ? Number(error.responseCode) : 0;
}

/** Whether this mail was turned away for now, by the server or by the quota, while mail as such works. */
export function isPutOff(error: unknown): boolean {
  return isQuotaExceeded(error) || refusalAt('RCPT TO', error) > 0 || refusalAt('DATA', error) > 0;
}

/**
 * Call it from a job: it throws where a retry may help, and `QUOTA_EXCEEDED` once the tenant's mail
 * for the day is used up. Without SMTP settings it does nothing.
 */
export async function sendMail(
  { config, database, log }: Platform,
  tenantId: number,
  { fromName, to, replyTo, headers, ...content }: Mail,
): Promise<void> {
  if (!config.SMTP_URL || !config.MAIL_FROM) return;
  const day = await database.transact(tenantId, (tx) => spendMail(tx, config));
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
    if (refusalAt('RCPT TO', error) < 500) {
      await database.transact(tenantId, (tx) => refundMail(tx, day));
      throw error;
    }
    log.warn('the mail server refused a recipient for good');
  }
}
