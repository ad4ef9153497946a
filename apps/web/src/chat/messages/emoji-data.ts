import source from 'emojibase-data/en/compact.json?url';

export interface Emoji {
  unicode: string;
  label: string;
  group?: number;
  order?: number;
  tags?: string[];
  skins?: Emoji[];
}

/** Emojibase's group numbers. 2 holds only parts of other emoji. */
export const categories = [
  { group: 0, label: 'Smileys', sample: '😀' },
  { group: 1, label: 'People', sample: '👋' },
  { group: 3, label: 'Nature', sample: '🐻' },
  { group: 4, label: 'Food', sample: '🍕' },
  { group: 6, label: 'Activities', sample: '⚽' },
  { group: 5, label: 'Places', sample: '🚌' },
  { group: 7, label: 'Objects', sample: '💡' },
  { group: 8, label: 'Symbols', sample: '✅' },
  { group: 9, label: 'Flags', sample: '🏁' },
];

export async function loadEmoji(): Promise<Emoji[]> {
  const response = await fetch(source).catch(() => undefined);
  if (!response?.ok) throw new Error('The emoji could not be loaded. Check your connection.');
  const all: Emoji[] = await response.json();
  return all
    .filter(({ group }) => categories.some((category) => category.group === group))
    .sort((a, b) => (a.order ?? 0) - (b.order ?? 0))
    .map((emoji) => ({
      ...emoji,
      // The data adds a selector that keyboards leave out. One spelling keeps one reaction.
      unicode: emoji.unicode.replace(/^(\p{Emoji_Presentation})\ufe0f$/u, '$1'),
    }));
}
