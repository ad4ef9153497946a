import type { ConversationType, Settings } from '@rookery/protocol';
import { applyConversationTypes } from '../../chat/index.ts';
import { counted, type Tx, type WriteTx } from '../../platform/index.ts';
import { audit, updateWorkspace } from '../../workspace/index.ts';
import { applyRetention } from './retention.ts';

const kinds = new Map<ConversationType, string>([
  ['public', 'channels'],
  ['private', 'private groups'],
  ['direct', 'direct messages'],
  ['managed', 'group messages'],
]);

export function loadSettings({ db }: Tx): Promise<Settings> {
  return db
    .selectFrom('workspaces')
    .select(['groupTypes', 'timeZone', 'severalSessions', 'retentionDays'])
    .executeTakeFirstOrThrow();
}

function deedsBetween(before: Settings, after: Settings): string[] {
  const { groupTypes, timeZone, severalSessions, retentionDays: days } = after;
  return [
    ...[...kinds].map(([type, words]) => {
      const isOn = groupTypes.includes(type);
      return (
        isOn !== before.groupTypes.includes(type) && `switched ${words} ${isOn ? 'on' : 'off'}`
      );
    }),
    timeZone !== before.timeZone && `set the time zone to ${timeZone}`,
    severalSessions !== before.severalSessions &&
      `allowed ${severalSessions ? 'several sessions' : 'one session'} on each kind of device`,
    days !== before.retentionDays &&
      `chose to keep messages for ${days === null ? 'good' : counted(days, 'day')}`,
  ].filter((deed) => deed !== false);
}

export async function changeSettings(
  tx: WriteTx,
  actorId: number,
  wanted: Partial<Settings>,
): Promise<Settings> {
  const before = await loadSettings(tx);
  const merged = { ...before, ...wanted };
  const groupTypes = [...kinds.keys()].filter((type) => merged.groupTypes.includes(type));
  const after = { ...merged, groupTypes };
  const deeds = deedsBetween(before, after);
  if (deeds.length === 0) return before;

  await updateWorkspace(tx, after);
  if (wanted.groupTypes) await applyConversationTypes(tx);
  if (after.retentionDays !== before.retentionDays) await applyRetention(tx);
  for (const deed of deeds) await audit(tx, actorId, 'settings.changed', deed);
  return after;
}
