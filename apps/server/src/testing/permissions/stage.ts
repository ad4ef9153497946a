import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { afterAll } from 'vitest';
import { startNode } from '../../node.ts';
import { parseConfig } from '../../platform/config.ts';
import { freshEnv, type TestNode } from '../index.ts';
import { firebaseEnv, type PushServices, startPushServices } from '../push-services.ts';

/** A node on which every route can succeed, with push and mail set up. It stops with the file. */
export async function openStage(): Promise<{ node: TestNode; push: PushServices }> {
  const push = await startPushServices();
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
  });
  const listening = smtp.listen(0, '127.0.0.1');
  await once(listening, 'listening');
  const address = listening.address();
  if (typeof address !== 'object' || !address) throw new Error('The SMTP server has no port');
  const env = {
    ...(await freshEnv()),
    ...firebaseEnv,
    SMTP_URL: `smtp://127.0.0.1:${address.port}`,
    MAIL_FROM: 'club@example.org',
    RATE_LIMIT_SCALE: '1000',
  };
  const node = { ...(await startNode(parseConfig(env), push.outbound)), env };
  afterAll(async () => {
    await node.stop();
    push.close();
    smtp.close();
  });
  return { node, push };
}
