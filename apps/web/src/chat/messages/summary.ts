import { MENTION, type Message, spellMentions, withoutMarks } from '@rookery/protocol';
import { copy, nameOf, type Users } from '../../platform/index.ts';

/** A system line names people without an at sign, because it is about them and not to them. */
export function systemLine(content: string, users: Users): string {
  return content.replace(MENTION, (_, who: string) => nameOf(users.get(Number(who))));
}

const MOST_NAMES = 20;

/** Names for a tooltip. Each may have to be fetched, so a crowd is cut short. */
export function namesOf(ids: number[], users: Users): string {
  const names = ids.slice(0, MOST_NAMES).map((id) => nameOf(users.get(id)));
  const more = ids.length - names.length;
  return names.join(', ') + (more > 0 ? ` and ${more.toLocaleString()} more` : '');
}

/** A message as plain text, for previews, quotes and lists. */
export function summaryOf({ content, system, poll, attachments }: Message, users: Users): string {
  if (content === null) return 'Message deleted';
  if (system) return systemLine(content, users);
  const text = spellMentions(withoutMarks(content), (id) => nameOf(users.get(id)));
  if (poll) return `📊 ${text}`;
  const file = attachments?.[0];
  if (!file) return text;
  if (file.voice) return `🎤 ${text || 'Voice message'}`;
  if (file.type.startsWith('video/')) return `🎬 ${text || 'Video'}`;
  return file.picture ? `📷 ${text || 'Image'}` : `📎 ${text || file.name}`;
}

/** Copies a message's text as it was typed, with names for its mentions. */
export function copyText(content: string, users: Users): Promise<void> {
  return copy(
    spellMentions(content, (id) => nameOf(users.get(id))),
    'Text copied',
  );
}
