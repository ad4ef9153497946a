import { TextDecoder } from 'node:util';
import sax from 'sax';
import { type Entry, fromBufferPromise } from 'yauzl';
import { SheetError } from '../error.ts';
import { tooManyBytes } from '../rows.ts';
import { utf16Of } from './decode.ts';

/** Element and attribute names come without their namespace prefix. */
export interface XmlVisitor {
  open?(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  /** With the text since the last tag. */
  close?(name: string, text: string): void;
}

/** Streams one XML part through a visitor. A part that is missing is empty. */
export type Archive = (path: string, visitor: XmlVisitor) => Promise<void>;

const MAX_PARTS = 5000;
const MAX_DEPTH = 100;

/** The stated sizes can be trusted: yauzl ends a stream with an error once it outgrows its own. */
export async function openArchive(bytes: Uint8Array, maxUnpackedBytes: number): Promise<Archive> {
  const zip = await fromBufferPromise(Buffer.from(bytes), { validateEntrySizes: true });
  if (zip.entryCount > MAX_PARTS) {
    throw new SheetError('TOO_LARGE', `The workbook has more than ${MAX_PARTS} parts.`);
  }
  const entries = new Map<string, Entry>();
  let unpacked = 0;
  for await (const entry of zip.eachEntry()) {
    entries.set(entry.fileName.toLowerCase(), entry);
    unpacked += entry.uncompressedSize;
  }
  if (unpacked > maxUnpackedBytes) throw tooManyBytes('Unpacked, the file', maxUnpackedBytes);
  return async (path, visitor) => {
    const entry = entries.get(path.toLowerCase());
    // Each part is read once at most, however often the workbook points to it.
    if (!entry || !entries.delete(path.toLowerCase())) return;
    const parser = parserFor(visitor);
    const stream = await zip.openReadStreamPromise(entry);
    let decoder: TextDecoder | undefined;
    for await (const chunk of stream) {
      decoder ??= new TextDecoder(utf16Of(chunk) ?? 'utf-8');
      parser.write(decoder.decode(chunk, { stream: true }));
    }
    parser.close();
  };
}

function parserFor(visitor: XmlVisitor): sax.SAXParser {
  const parser = sax.parser(true);
  let text = '';
  let depth = 0;
  parser.onerror = (error) => {
    throw error;
  };
  parser.ontext = (more) => {
    text += more;
    visitor.text?.(more);
  };
  parser.oncdata = parser.ontext;
  parser.onopentag = ({ name, attributes }) => {
    if (++depth > MAX_DEPTH) throw new Error('The XML is nested too deeply');
    text = '';
    const plain = Object.entries(attributes).map(([key, value]) => [bare(key), String(value)]);
    visitor.open?.(bare(name), Object.fromEntries(plain));
  };
  parser.onclosetag = (name) => {
    depth--;
    visitor.close?.(bare(name), text);
  };
  return parser;
}

function bare(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}
