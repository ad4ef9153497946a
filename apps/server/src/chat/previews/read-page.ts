import { isUtf8 } from 'node:buffer';
import { decodeBuffer } from 'encoding-sniffer';
import { Parser } from 'htmlparser2';
import { Slice } from '../../platform/index.ts';
import type { Fetched } from './fetch.ts';

export interface PageSummary {
  title: string;
  description?: string;
  siteName?: string;
  imageUrl?: URL;
}

const CHARACTERS_PER_WRITE = 4096;
/** Each tag costs the parser as much as the page is deep, so reading stops at this depth. */
const MAX_DEPTH = 1000;

function tidy(text: string | undefined, max: number): string | undefined {
  const line = text?.replace(/[\s\p{Cc}]+/gu, ' ').trim() ?? '';
  const short = line.length > max ? `${line.slice(0, max - 1)}…` : line;
  return short.toWellFormed() || undefined;
}

/** In the charset that the header, a byte-order mark or the page itself names, as a browser would. */
function decode({ bytes, contentType }: Fetched): string {
  return decodeBuffer(bytes, {
    transportLayerEncodingLabel: /charset=["']?([\w-]+)/.exec(contentType)?.[1],
    // The page may have been cut short in the middle of a character, so end at its last tag.
    defaultEncoding: isUtf8(bytes.subarray(0, bytes.lastIndexOf('>'))) ? 'utf-8' : 'windows-1252',
  });
}

export async function summarisePage(page: Fetched): Promise<PageSummary | undefined> {
  const meta = new Map<string, string>();
  let heading = '';
  let inTitle = false;
  let depth = 0;
  const parser = new Parser({
    onopentag(tag, { property, name, content }) {
      depth++;
      inTitle = tag === 'title' && heading === '';
      const key = (property ?? name)?.toLowerCase();
      if (tag === 'meta' && key && content && !meta.has(key)) meta.set(key, content);
    },
    ontext(text) {
      if (inTitle) heading += text;
    },
    onclosetag() {
      depth--;
      inTitle = false;
    },
  });
  const html = decode(page);
  const slice = new Slice();
  for (let at = 0; at < html.length && depth < MAX_DEPTH; at += CHARACTERS_PER_WRITE) {
    if (slice.isOver) await slice.next();
    parser.write(html.slice(at, at + CHARACTERS_PER_WRITE));
  }
  parser.end();

  const tagged = (key: string): string | undefined =>
    meta.get(`og:${key}`) ?? meta.get(`twitter:${key}`);
  const title = tidy(tagged('title') ?? heading, 200);
  const image = tagged('image');
  if (!title) return undefined;
  return {
    title,
    description: tidy(tagged('description') ?? meta.get('description'), 300),
    siteName: tidy(tagged('site_name'), 80),
    imageUrl: (image && URL.parse(image, page.url.href)) || undefined,
  };
}
