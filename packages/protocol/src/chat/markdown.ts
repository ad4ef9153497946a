/**
 * The light Markdown of messages, as a tree in which nothing is ever HTML. The server and the
 * browser both read it here, so they agree on what is code, a link and a mention.
 */
import { parserOf, type Rule, rule } from './markdown-parser.ts';
import { dialled, PHONE_NUMBER, WEB_ADDRESS } from './text-patterns.ts';

export type Inline =
  | { type: 'text' | 'code'; text: string }
  | { type: 'strong' | 'em' | 's'; children: Inline[] }
  | { type: 'link'; url: string; text: string; isLabelled?: true }
  | { type: 'mention'; who: string }
  | { type: 'break' };

export type Block =
  | { type: 'p' | 'blockquote'; children: Inline[] }
  | { type: 'pre'; text: string }
  | { type: 'list'; start: number | undefined; items: Inline[][] };

const IN_WORD = /[\p{L}\p{N}_*]$/u;
/** A span has a longest length, so that a message full of unclosed marks stays quick to read. */
const WITHIN = String.raw`(?:\x60[^\x60\n]+\x60|[^\x60\n]|\x60(?![^\x60\n]+\x60)){0,1000}?`;
const span = (pattern: string): RegExp => new RegExp(pattern.replace('…', WITHIN), 'u');
const asText = ([whole = '', kept = whole]: string[]): Inline => ({ type: 'text', text: kept });

const inlineRules: Rule<Inline>[] = [
  // The backslashes of a shrug and of a Windows path escape nothing.
  rule(/^(?:¯\\_\(ツ\)_\/¯|[A-Z]:\\[^\s`<*]*)/, asText),
  rule(/^\\([*_~>`[])/, asText),
  rule(/^`(?:``)?([^`\n]+)`(?:``)?/, ([, text = '']) => ({ type: 'code', text })),
  rule(/^<@(\d{1,15}|everyone)>/, ([, who = '']) => ({ type: 'mention', who })),
  rule(
    /^\[([^[\]\n]+)\]\(((?:https?:\/\/|mailto:)(?:[^\s()]|\([^\s()]*\))+)\)/i,
    ([, text = '', url = '']) => ({ type: 'link', url, text, isLabelled: true }),
  ),
  rule(
    WEB_ADDRESS,
    ([text = '']) => ({ type: 'link', url: text.replace(/^www\./i, 'https://$&'), text }),
    /[a-z\d.@]$/i,
  ),
  rule(
    PHONE_NUMBER,
    ([text = '']) => {
      const number = dialled(text);
      return number ? { type: 'link', url: `tel:${number}`, text } : { type: 'text', text };
    },
    /[\w#/=+.,-]$/,
  ),
  rule(span(String.raw`^\*\*(?=\S)(…)(?<=\S)(?<!^..)\*\*(?!\*)`), ([, inner = ''], parse) => ({
    type: 'strong',
    children: parse(inner),
  })),
  rule(span(String.raw`^~~(?=\S)(…)(?<=\S)(?<!^..)~~`), ([, inner = ''], parse) => ({
    type: 's',
    children: parse(inner),
  })),
  rule(
    span(String.raw`^([*_])(?![\s*_])(…)(?<![\s*_\\])\1(?![\p{L}\p{N}_*])`),
    ([, , inner = ''], parse) => ({ type: 'em', children: parse(inner) }),
    IN_WORD,
  ),
  rule(/^\n/, () => ({ type: 'break' })),
  // Text runs up to the next place where another rule could start.
  rule(/^[\s\S]+?(?=[\n\\`<[*_~¯(+\p{Nd}]|https?:|www\.|\b[a-z]:\\|$)/iu, asText),
];
const parseInline = parserOf(inlineRules);

/**
 * A fence may follow text. A word right behind it names a language, and is not shown, only if it is
 * a common one: anything else there is the block's first line.
 */
const LANGUAGE =
  'bash|c|c#|c\\+\\+|cpp|cs|csharp|css|csv|diff|dockerfile|go|html|ini|java|javascript|js|json|jsx|kotlin|log|lua|markdown|md|perl|php|plaintext|powershell|py|python|r|rb|ruby|rs|rust|scala|sh|shell|console|sql|swift|text|toml|ts|tsx|txt|typescript|xml|yaml|yml|zsh';
/** Backticks in the middle of a line end a block only if no others could. */
const FENCE_END = String.raw`\n\x60{3}|\x60{3}(?= *(?:\n|$))|\x60{3}(?![\s\S]*\x60{3})`;
const FENCE = String.raw`(?<![\\\x60])\x60{3}(?![^\x60\n]*\x60{3})(?:(?:${LANGUAGE})?[^\S\n]*\n)?([\s\S]*?)(?:${FENCE_END})`;
const QUOTE = String.raw`(?:>(?: .*)?(?:\n|$))+`;
const LIST = String.raw`(?:[-*•] .+\n?)+|(?:\d{1,3}[.)] .+(?:\n|$)){2,}`;

const parseLines = parserOf<Block>([
  rule(new RegExp(`^${QUOTE}`), ([quote = '']) => ({
    type: 'blockquote',
    children: parseInline(quote.trimEnd().replace(/^> ?/gm, '')),
  })),
  rule(new RegExp(`^(?:${LIST})`), ([list = '']) => ({
    type: 'list',
    start: /^\d/.test(list) ? Number.parseInt(list, 10) : undefined,
    items: list
      .trimEnd()
      .split('\n')
      .map((line) => parseInline(line.replace(/^\S+ ?/, ''))),
  })),
  rule(new RegExp(String.raw`^[\s\S]+?(?:(?<=\n)(?=${QUOTE}|${LIST})|$)`), ([text = '']) =>
    text.trim() ? { type: 'p', children: parseInline(text.trim()) } : [],
  ),
]);

export const parseMarkdown: (content: string) => Block[] = parserOf<Block>([
  rule(new RegExp(`^${FENCE}`, 'i'), ([, text = '']) => ({ type: 'pre', text })),
  rule(
    new RegExp(String.raw`^(?:\x60{3}[^\x60\n]+\x60{3}|[\s\S])+?(?=${FENCE}|$)`, 'i'),
    ([text = '']) => parseLines(text),
  ),
]);

type Leaf = Exclude<Inline, { children: Inline[] }> | Extract<Block, { type: 'pre' }>;

function leavesIn(part: Block | Inline): Leaf[] {
  if ('items' in part) return part.items.flat().flatMap(leavesIn);
  return 'children' in part ? part.children.flatMap(leavesIn) : [part];
}

/** The parts that hold no others, in the order in which they were typed. */
export function leavesOf(content: string): Leaf[] {
  return parseMarkdown(content).flatMap(leavesIn);
}

function textOf(part: Block | Inline): string {
  if (part.type === 'mention') return `<@${part.who}>`;
  if (part.type === 'break') return '\n';
  if ('items' in part) return part.items.map((item) => item.map(textOf).join('')).join(', ');
  return 'children' in part ? part.children.map(textOf).join('') : part.text;
}

/** The words without their marks. Mentions stay as they are stored. */
export function withoutMarks(content: string): string {
  return parseMarkdown(content).map(textOf).join(' ');
}
