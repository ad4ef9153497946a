import { leavesOf } from '@rookery/protocol';

/** The link that a message's preview is of: the first that was typed with `http` or `https`. */
export function firstLink(content: string | null): string | undefined {
  if (!content?.includes('://')) return undefined;
  return leavesOf(content)
    .flatMap((leaf) => (leaf.type === 'link' ? leaf.url : []))
    .find((url) => /^https?:/i.test(url) && content.includes(url) && URL.canParse(url));
}
