import type { Team } from '@rookery/protocol';
import { postLine, shareHistory } from '../chat/index.ts';
import { type Actor, deedOf, everyone, phraseOf, type WriteTx } from '../platform/index.ts';
import { audit } from '../workspace/index.ts';

/** The line tells the members that who can read their messages has changed. */
export async function setSharesHistory(
  tx: WriteTx,
  { userId }: Actor,
  { groupId, name, sharesHistory }: Team,
  isShared: boolean,
): Promise<void> {
  if (isShared === sharesHistory) return;
  await shareHistory(tx, groupId, isShared);
  const kind = isShared ? 'team.historyShared' : 'team.historyClosed';
  await postLine(tx, { groupId, userId }, phraseOf(`${kind}Line`, { actor: { userId } }));
  await audit(tx, userId, deedOf(kind, { name }));
  tx.emit('userGroups:changed', everyone, 0);
}
