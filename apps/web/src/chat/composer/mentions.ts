import {
  atSignsInProse,
  MENTION,
  mention,
  NAME_END,
  opensMention,
  spellMentions,
} from '@rookery/protocol';

/** Text as the person sees it, and whom they meant by the names that they picked from the list. */
export interface Typed {
  text: string;
  picked: [name: string, userId: number][];
}

const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Picked names become ids, because two people can share a name. The server reads the others. */
export function toContent({ text, picked }: Typed): string {
  if (picked.length === 0) return text.trim();
  const ids = new Map(picked);
  const names = [...ids.keys()].sort((a, b) => b.length - a.length).map(escaped);
  const pattern = new RegExp(`^(?:${names.join('|')})${NAME_END}`, 'u');
  // From the end, so that the places of the earlier ones stay right.
  return atSignsInProse(text)
    .reduceRight((content, index) => {
      const name = pattern.exec(content.slice(index + 1))?.[0] ?? '';
      const userId = ids.get(name);
      if (userId === undefined || !opensMention(text, index)) return content;
      return content.slice(0, index) + mention(userId) + content.slice(index + 1 + name.length);
    }, text)
    .trim();
}

export function toTyped(content: string, nameOf: (userId: number) => string): Typed {
  const ids = [...content.matchAll(MENTION)].map(([, who]) => Number(who)).filter(Boolean);
  return { text: spellMentions(content, nameOf), picked: ids.map((id) => [nameOf(id), id]) };
}

/** The start of a name that is being typed at the caret, and where its at sign stands. */
export function mentionAt(
  text: string,
  caret: number,
): { start: number; query: string } | undefined {
  const typed = text.slice(0, caret);
  const match = /[@＠]((?:[^\s@＠]+ )?[^\s@＠]*)$/.exec(typed);
  if (!match || !opensMention(typed, match.index)) return undefined;
  const isProse = atSignsInProse(text).includes(match.index);
  return isProse ? { start: match.index, query: match[1] ?? '' } : undefined;
}
