import { type ApiError, type CommandBody, type Message, rates } from '@rookery/protocol';
import { type Credential, GroupCommit, type Platform, perNode } from '../../platform/index.ts';
import { type Outgoing, outgoing } from './outgoing.ts';
import { sendChecked } from './send-checked.ts';
import { sendPlain } from './send-plain.ts';

async function sendBatch(
  platform: Platform,
  tenantId: number,
  batch: Outgoing[],
): Promise<(Message | ApiError)[]> {
  return (await sendPlain(platform, tenantId, batch)) ?? sendChecked(platform, tenantId, batch);
}

const batchesOf = perNode(
  async (platform) =>
    new GroupCommit<Outgoing, Message>((tenantId, batch) => sendBatch(platform, tenantId, batch)),
);

/** Resolves once the message is committed. */
export async function sendMessage(
  platform: Platform,
  tenantId: number,
  sender: Credential,
  draft: CommandBody<'message:send'>,
): Promise<Message> {
  await platform.rateLimits.spend(rates.messagesPerUser, `${tenantId}:${sender.userId}`);
  await platform.rateLimits.spend(rates.messagesPerTenant, tenantId);
  return (await batchesOf(platform)).add(tenantId, outgoing(sender, draft), draft.content.length);
}
