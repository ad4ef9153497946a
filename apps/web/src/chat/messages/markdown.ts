/** The light Markdown of messages, as a tree. Nothing in it is ever HTML. */

export type Inline =
  | { type: 'text' | 'code'; text: string }
  | { type: 'strong' | 'em' | 's'; children: Inline[] }
  | { type: 'link'; url: string; text: string }
  | { type: 'mention'; who: string };

export type Block =
  | { type: 'p' | 'blockquote'; children: Inline[] }
  | { type: 'pre'; text: string }
  | { type: 'list'; start: number | undefined; items: Inline[][] };

const EDGE = String.raw`[\p{L}\p{N}_*]`;
// Spans have a longest length, so that a message full of unclosed marks stays quick to read.
const INLINE = new RegExp(
  [
    String.raw`\\(?<escaped>[*~>\x60[])`,
    String.raw`\x60(?:\x60\x60)?(?<code>[^\x60\n]+)\x60(?:\x60\x60)?`,
    String.raw`<@(?<who>\d{1,15}|everyone)>`,
    String.raw`\[(?<label>[^[\]\n]+)\]\((?<target>(?:https?:\/\/|mailto:)(?:[^\s()]|\([^\s()]*\))+)\)`,
    String.raw`(?<![\w.@])(?<url>(?:https?:\/\/|www\.)(?:[^\s<>()]|\([^\s<>()]*\))*(?:[^\s<>().,;:!?'"*_~\]。、]|\([^\s<>()]*\)))`,
    String.raw`\*\*(?<strong>\S(?:.{0,1000}?\S)??)\*\*(?!\*)`,
    String.raw`~~(?<s>\S(?:.{0,1000}?\S)??)~~`,
    String.raw`(?<!${EDGE})(?<mark>[*_])(?<em>[^\s*_](?:.{0,1000}?[^\s*_])??)\k<mark>(?!${EDGE})`,
  ].join('|'),
  'giu',
);
const BLOCK =
  /^```[\w+-]*\n(?<pre>[\s\S]*?)\n?```$|(?<quote>(?:^>(?: .*)?$\n?)+)|(?<list>(?:^[-*•] .+\n?)+|(?:^\d{1,3}[.)] .+\n?){2,})/gm;

/** Splits text at a pattern's matches, and reads both the matches and what lies between. */
function scan<T>(
  text: string,
  pattern: RegExp,
  readMatch: (conversations: Record<string, string | undefined>) => T,
  readRest: (rest: string) => T[],
): T[] {
  const parts: T[] = [];
  let at = 0;
  for (const match of text.matchAll(pattern)) {
    parts.push(...readRest(text.slice(at, match.index)), readMatch(match.groups ?? {}));
    at = match.index + match[0].length;
  }
  return [...parts, ...readRest(text.slice(at))];
}

function parseInline(source: string): Inline[] {
  return scan<Inline>(
    source,
    INLINE,
    ({ escaped, code, who, label, target, url, strong, s, em }) => {
      if (code) return { type: 'code', text: code };
      if (who) return { type: 'mention', who };
      if (label && target) return { type: 'link', url: target, text: label };
      if (url) return { type: 'link', url: url.replace(/^www\./i, 'https://$&'), text: url };
      if (strong) return { type: 'strong', children: parseInline(strong) };
      if (s) return { type: 's', children: parseInline(s) };
      if (em) return { type: 'em', children: parseInline(em) };
      return { type: 'text', text: escaped ?? '' };
    },
    (text) => (text ? [{ type: 'text', text }] : []),
  );
}

export function parseMarkdown(content: string): Block[] {
  return scan<Block>(
    content.replace(/\r\n?/g, '\n'),
    BLOCK,
    ({ pre, quote, list }) => {
      if (quote) {
        return { type: 'blockquote', children: parseInline(quote.trimEnd().replace(/^> ?/gm, '')) };
      }
      if (!list) return { type: 'pre', text: pre ?? '' };
      const lines = list.trimEnd().split('\n');
      return {
        type: 'list',
        start: /^\d/.test(list) ? Number.parseInt(list, 10) : undefined,
        items: lines.map((line) => parseInline(line.replace(/^\S+ ?/, ''))),
      };
    },
    (text) => (text.trim() ? [{ type: 'p', children: parseInline(text.trim()) }] : []),
  );
}

function inlineText(parts: Inline[]): string {
  return parts
    .map((part) => {
      if (part.type === 'mention') return `<@${part.who}>`;
      return 'children' in part ? inlineText(part.children) : part.text;
    })
    .join('');
}

/** The words without their marks. Mentions stay as they are stored. */
export function withoutMarks(content: string): string {
  return parseMarkdown(content)
    .map((block) => {
      if (block.type === 'pre') return block.text;
      return block.type === 'list'
        ? block.items.map(inlineText).join(', ')
        : inlineText(block.children);
    })
    .join(' ');
}
