import { type ApiError, type Message, rates } from '@rookery/protocol';
import { type Credential, GroupCommit, type Platform, perNode } from '../../platform/index.ts';
import { type Outgoing, outgoing, type Sendable } from './outgoing.ts';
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

/** Counts one message against its sender's rate and the tenant's. */
export async function spendSend(
  { rateLimits }: Platform,
  tenantId: number,
  userId: number,
): Promise<void> {
  await rateLimits.spend(rates.messagesPerUser, `${tenantId}:${userId}`);
  await rateLimits.spend(rates.messagesPerTenant, tenantId);
}

/** Resolves once the message is committed. */
export async function sendMessage(
  platform: Platform,
  tenantId: number,
  sender: Credential,
  draft: Sendable,
): Promise<Message> {
  await spendSend(platform, tenantId, sender.userId);
  return (await batchesOf(platform)).add(tenantId, outgoing(sender, draft), draft.content.length);
}
