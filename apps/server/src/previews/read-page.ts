import { isUtf8 } from 'node:buffer';
import { decodeBuffer } from 'encoding-sniffer';
import { Parser } from 'htmlparser2';
import type { Fetched } from './fetch.ts';

export interface PageSummary {
  title: string;
  description?: string;
  siteName?: string;
  imageUrl?: URL;
}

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

export function summarisePage(page: Fetched): PageSummary | undefined {
  const meta = new Map<string, string>();
  let heading = '';
  let inTitle = false;
  new Parser({
    onopentag(tag, { property, name, content }) {
      inTitle = tag === 'title' && heading === '';
      const key = (property ?? name)?.toLowerCase();
      if (tag === 'meta' && key && content && !meta.has(key)) meta.set(key, content);
    },
    ontext(text) {
      if (inTitle) heading += text;
    },
    onclosetag() {
      inTitle = false;
    },
  }).end(decode(page));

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
