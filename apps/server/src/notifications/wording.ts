import { MENTION, type Message, spellMentions } from '@rookery/protocol';
import { loadUsers } from '../people/index.ts';
import { anyOf, byId, type Tx } from '../platform/index.ts';

/** Something to tell a person, with every name spelled out. */
export interface Told {
  title: string;
  body: string;
  url: string;
}

interface Wording {
  ofMessage(message: Message): Told;
  ofNotice(notice: Told): Told;
}

/** One line of at most `max` code points, which bounds its bytes as graphemes would not. */
export function shorten(text: string, max: number): string {
  const points = [...text.replace(/\s+/g, ' ').trim()];
  return points.length > max ? `${points.slice(0, max - 1).join('')}…` : points.join('');
}

function marked({ poll, attachments }: Message, text: string): string {
  const file = attachments?.[0];
  if (poll) return `📊 ${text}`;
  if (!file) return text;
  return file.picture ? `📷 ${text || 'Image'}` : `📎 ${text || file.name}`;
}

/** Names are read as they are today, so none is stored that an erasure would have to find. */
export async function loadWording(
  tx: Tx,
  { messages = [], notices = [] }: { messages?: Message[]; notices?: Told[] },
): Promise<Wording> {
  const texts = [
    ...messages.map((one) => one.content),
    ...notices.map((one) => one.title + one.body),
  ];
  const named = [...texts.join(' ').matchAll(MENTION)].map(([, who]) => Number(who) || 0);
  const [users, groups] = await Promise.all([
    loadUsers(tx, [...new Set([...named, ...messages.map(({ userId }) => userId)])]).then(byId),
    tx.db
      .selectFrom('groups')
      .select(['id', 'name', 'type'])
      .where('id', '=', anyOf(messages.map(({ groupId }) => groupId)))
      .execute()
      .then(byId),
  ]);
  const nameOf = (id: number): string =>
    users.get(id)?.displayName ?? users.get(id)?.name ?? 'Someone';
  const withNames = (text: string): string =>
    text.replace(MENTION, (_, who) => nameOf(Number(who)));

  return {
    ofMessage(message) {
      const group = groups.get(message.groupId);
      const author = nameOf(message.userId);
      return {
        title: !group || group.type === 'direct' ? author : `${author} in ${group.name}`,
        body: marked(message, spellMentions(message.content ?? '', nameOf).trim()),
        url: `/c/${message.groupId}`,
      };
    },
    ofNotice: ({ title, body, url }) => ({ title: withNames(title), body: withNames(body), url }),
  };
}
