import { MENTION, mention, spellMentions } from '@rookery/protocol';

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
  const pattern = new RegExp(
    String.raw`\x60[^\x60]*\x60|(?<![\p{L}\p{N}])@(${names.join('|')})(?![\p{L}\p{N}\p{M}])`,
    'gu',
  );
  return text.trim().replace(pattern, (whole, name: string) => {
    const userId = ids.get(name);
    return userId === undefined ? whole : mention(userId);
  });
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
  const match = /(?<![\p{L}\p{N}])@((?:[^\s@]+ )?[^\s@]*)$/u.exec(text.slice(0, caret));
  return match ? { start: match.index, query: match[1] ?? '' } : undefined;
}
