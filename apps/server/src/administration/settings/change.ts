import type { ConversationType, Settings } from '@rookery/protocol';
import { applyConversationTypes } from '../../chat/index.ts';
import { type Deed, deedOf, type Tx, type WriteTx } from '../../platform/index.ts';
import { audit, updateWorkspace } from '../../workspace/index.ts';
import { applyRetention } from './retention.ts';

const conversationTypes: ConversationType[] = ['public', 'private', 'direct', 'managed'];

export function loadSettings({ db }: Tx): Promise<Settings> {
  return db
    .selectFrom('workspaces')
    .select([
      'groupTypes',
      'timeZone',
      'severalSessions',
      'oneList',
      'safeguarding',
      'retentionDays',
    ])
    .executeTakeFirstOrThrow();
}

function deedsBetween(before: Settings, after: Settings): Deed[] {
  const { groupTypes, timeZone, severalSessions, safeguarding, retentionDays: days } = after;
  return [
    ...conversationTypes.map((type) => {
      const isOn = groupTypes.includes(type);
      return (
        isOn !== before.groupTypes.includes(type) &&
        deedOf(isOn ? 'settings.typeSwitchedOn' : 'settings.typeSwitchedOff', { type })
      );
    }),
    timeZone !== before.timeZone && deedOf('settings.timeZoneSet', { timeZone }),
    severalSessions !== before.severalSessions &&
      deedOf(severalSessions ? 'settings.severalSessionsAllowed' : 'settings.oneSessionAllowed'),
    safeguarding !== before.safeguarding &&
      deedOf(safeguarding ? 'safeguarding.switchedOn' : 'safeguarding.switchedOff'),
    after.oneList !== before.oneList &&
      deedOf(after.oneList ? 'team.listsJoined' : 'team.listsParted'),
    days !== before.retentionDays &&
      (days === null
        ? deedOf('settings.retentionCleared')
        : deedOf('settings.retentionSet', { days })),
  ].filter((deed) => deed !== false);
}

export async function changeSettings(
  tx: WriteTx,
  actorId: number,
  wanted: Partial<Settings>,
): Promise<Settings> {
  const before = await loadSettings(tx);
  const merged = { ...before, ...wanted };
  const groupTypes = conversationTypes.filter((type) => merged.groupTypes.includes(type));
  const after = { ...merged, groupTypes };
  const deeds = deedsBetween(before, after);
  if (deeds.length === 0) return before;

  await updateWorkspace(tx, after);
  if (wanted.groupTypes) await applyConversationTypes(tx);
  if (after.retentionDays !== before.retentionDays) await applyRetention(tx);
  for (const deed of deeds) await audit(tx, actorId, deed);
  return after;
}
