import {
  MENTION,
  type Message,
  type Phrase,
  showsInConversation,
  spellMentions,
} from '@rookery/protocol';
import { loadUsers } from '../people/index.ts';
import { anyOf, byId, type Tx, wordStored } from '../platform/index.ts';

/** This is what a person reads in a push, a mail or the inbox. */
export interface NotificationText {
  title: string;
  body: string;
  url: string;
}

/** A row of `notices` has no phrases if an older release wrote it, and then shows its text. */
interface StoredNotice extends NotificationText {
  titlePhrase: Phrase | null;
  bodyPhrase: Phrase | null;
}

/** A query selects these columns of a notice that it wants worded. */
export const noticeTextColumns = ['title', 'titlePhrase', 'body', 'bodyPhrase', 'url'] as const;

function textOf({ title, titlePhrase, body, bodyPhrase, url }: StoredNotice): NotificationText {
  return { title: wordStored(titlePhrase, title), body: wordStored(bodyPhrase, body), url };
}

/** A body that begins with a time has a twin in the catalogue, `KIND.details`, that leaves it out. */
export function detailsOf({ bodyPhrase }: StoredNotice): string | undefined {
  const twin = bodyPhrase && { ...bodyPhrase, kind: `${bodyPhrase.kind}.details` };
  return wordStored(twin, undefined);
}

interface Wording {
  ofMessage(message: Message): NotificationText;
  ofNotice(notice: StoredNotice): NotificationText;
}

/**
 * Cuts text to one line of at most `max` code points, which bounds its bytes as graphemes would
 * not.
 */
export function shorten(text: string, max: number): string {
  const points = [...text.replace(/\s+/g, ' ').trim()];
  return points.length > max ? `${points.slice(0, max - 1).join('')}…` : points.join('');
}

function withIcon({ poll, attachments }: Message, text: string): string {
  const file = attachments?.[0];
  if (poll) return `📊 ${text}`;
  if (!file) return text;
  return file.picture ? `📷 ${text || 'Image'}` : `📎 ${text || file.name}`;
}

/** Names are read as they are today, so none is stored that an erasure would have to find. */
export async function loadWording(
  tx: Tx,
  { messages = [], notices = [] }: { messages?: Message[]; notices?: StoredNotice[] },
): Promise<Wording> {
  const texts = [
    ...messages.map((one) => one.content),
    ...notices.map(textOf).map((one) => one.title + one.body),
  ];
  const named = [...texts.join(' ').matchAll(MENTION)].map(([, who]) => Number(who) || 0);
  const [users, conversations] = await Promise.all([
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
      const conversation = conversations.get(message.groupId);
      const author = nameOf(message.userId);
      return {
        title:
          !conversation || conversation.type === 'direct'
            ? author
            : `${author} in ${conversation.name}`,
        body: withIcon(message, spellMentions(message.content ?? '', nameOf).trim()),
        url: `/c/${message.groupId}${showsInConversation(message) ? '' : `?thread=${message.threadId}`}`,
      };
    },
    ofNotice(notice) {
      const { title, body, url } = textOf(notice);
      return { title: withNames(title), body: withNames(body), url };
    },
  };
}
