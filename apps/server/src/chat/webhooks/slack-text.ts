const entities: Partial<Record<string, string>> = { '&lt;': '<', '&gt;': '>', '&amp;': '&' };

const SLACK = new RegExp(
  [
    '(?<code>```[^`]*```|`[^`\\n]+`)',
    String.raw`<(?<url>(?:https?://|mailto:)[^\s<>|]+)(?:\|(?<label>[^<>\n]+))?>`,
    '<!(?<broadcast>here|channel|everyone)>',
    String.raw`(?<![\p{L}\p{N}*~/])(?<mark>[*~])(?<marked>[^\s*~](?:[^*~\n]*[^\s*~])?)\k<mark>(?![\p{L}\p{N}*~])`,
  ].join('|'),
  'gu',
);

function convert(text: string): string {
  return text.replace(SLACK, (whole, ...rest) => {
    const { url, label, broadcast, mark, marked } = rest.at(-1);
    if (url) return label ? `[${label.replaceAll('[', '(').replaceAll(']', ')')}](${url})` : url;
    if (broadcast) return `@${broadcast}`;
    return mark ? mark + mark + convert(marked) + mark + mark : whole;
  });
}

/** Slack's links, bold, strike-through and escapes, as our Markdown. */
export function fromSlackText(text: string): string {
  return convert(text).replace(/&(lt|gt|amp);/g, (entity) => entities[entity] ?? entity);
}
