import type { ConversationSafeguarding } from '@rookery/protocol';
import { type Feature, phraseOf, type Tx, type WriteTx } from '../../platform/index.ts';
import { type Membership, membershipOf } from '../conversations/access.ts';
import { joinConversation } from '../conversations/membership.ts';
import { postLine } from '../messages/post.ts';
import { sweepCopies } from './copies.ts';
import { missingGuardians, refusalFor } from './guardians.ts';
import { keepsOriginals, noteMinors } from './originals.ts';
import { safeguardingFunctions } from './rules.ts';

async function safeguardingOf(tx: Tx, { groupId }: Membership): Promise<ConversationSafeguarding> {
  const [[finding], hasKept] = await Promise.all([
    tx.call('safeguarding_findings', { conversations: [{ groupId }], isLocked: false }),
    keepsOriginals(tx, groupId),
  ]);
  const minors = finding?.minors ?? [];
  return {
    refusal: (finding && (await refusalFor(tx, finding))?.message) ?? null,
    missing: await missingGuardians(tx, minors),
    accompanied: minors
      .filter(({ guardianIds }) => guardianIds.length > 0)
      .map(({ minorId, guardianIds }) => ({ minorId, guardianIds })),
    keepsOriginals: hasKept || minors.length > 0,
  };
}

/** Any member may do this, since nobody can post until it is done and the owner may be away. */
async function addGuardians(tx: WriteTx, me: Membership): Promise<void> {
  const conversations = [{ groupId: me.groupId }];
  const [finding] = await tx.call('safeguarding_findings', { conversations, isLocked: true });
  if (!finding) return;
  const missing = await missingGuardians(tx, finding.minors);
  const guardianIds = missing.flatMap((minor) => minor.guardianIds);
  if (me.type !== 'private' || guardianIds.length === 0) {
    const refused = await refusalFor(tx, finding);
    if (refused) throw refused;
    return;
  }
  const userIds = await joinConversation(tx, { id: me.groupId, type: me.type }, guardianIds);
  const values = { actor: { userId: me.userId }, people: { userIds } };
  await postLine(tx, me, phraseOf('safeguarding.guardiansAdded', values));
  await noteMinors(tx, me);
}

export const safeguarding: Feature = {
  routes: {
    'POST /api/safeguarding/check': ({ actor, body, read }) =>
      read(async (tx) => {
        const minors = await tx.call('minors_present', [actor.userId, ...body.userIds]);
        return { missing: await missingGuardians(tx, minors) };
      }),

    'GET /api/groups/:id/safeguarding': ({ actor, params, read }) =>
      read(async (tx) => safeguardingOf(tx, await membershipOf(tx, actor.userId, params.id))),

    'POST /api/groups/:id/guardians': ({ actor, params, write }) =>
      write(async (tx) => {
        await addGuardians(tx, await membershipOf(tx, actor.userId, params.id));
        return {};
      }),
  },
  functions: safeguardingFunctions,
  jobs: [sweepCopies],
};
