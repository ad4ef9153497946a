import { find } from 'linkifyjs';

const CODE = /```.*?```|`[^`\n]+`/gs;

/** The link that a message's preview is of: its first web address outside code. */
export function firstLink(content: string | null): string | undefined {
  if (!content?.includes('://')) return undefined;
  return find(content.replace(CODE, ' '), 'url').find(({ value }) => /^https?:\/\//i.test(value))
    ?.href;
}
