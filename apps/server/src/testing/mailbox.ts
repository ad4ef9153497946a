import { once } from 'node:events';
import { type ParsedMail, simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';
import { onTestFinished, vi } from 'vitest';

export interface Mailbox {
  /** Pass it to `ownNode`. */
  env: { SMTP_URL: string; MAIL_FROM: string };
  /** What has arrived and has not been taken. */
  waiting: { recipients: string[]; mail: ParsedMail }[];
  /** SMTP reply codes with which to refuse the next recipients, one each. */
  refusals: number[];
  /** Waits for the next mail to this address. */
  take(address: string): Promise<ParsedMail>;
}

/** A real SMTP server on loopback, which stops with the test. */
export async function openMailbox(): Promise<Mailbox> {
  const waiting: Mailbox['waiting'] = [];
  const refusals: number[] = [];
  const server = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo(_address, _session, done) {
      const responseCode = refusals.shift();
      done(responseCode ? Object.assign(new Error('Refused'), { responseCode }) : null);
    },
    onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      simpleParser(stream).then((mail) => {
        waiting.push({ recipients, mail });
        done();
      }, done);
    },
  });
  const listening = server.listen(0, '127.0.0.1');
  await once(listening, 'listening');
  onTestFinished(() => new Promise<void>((closed) => server.close(closed)));
  const address = listening.address();
  if (typeof address !== 'object' || !address) throw new Error('The SMTP server has no port');

  function next(to: string): ParsedMail | undefined {
    const at = waiting.findIndex(({ recipients }) => recipients.includes(to));
    return at < 0 ? undefined : waiting.splice(at, 1)[0]?.mail;
  }
  return {
    env: { SMTP_URL: `smtp://127.0.0.1:${address.port}`, MAIL_FROM: 'rookery@example.org' },
    waiting,
    refusals,
    take: (to) => vi.waitUntil(() => next(to), { timeout: 15_000, interval: 20 }),
  };
}
