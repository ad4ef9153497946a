// iCalendar's syntax. Values stay raw and lines are numbered, so one bad event fails alone.
// docs/schedule.md says why ical.js does not do this.
import { CalendarError } from '../error.ts';

export interface Property {
  name: string;
  value: string;
  tzid: string | undefined;
  /** Of a RECURRENCE-ID: it changes later occurrences too. */
  hasRange: boolean;
}

export interface Component {
  name: string;
  line: number;
  properties: Property[];
  children: Component[];
  isClosed: boolean;
  /** What the calendar around it says of itself, such as its METHOD. */
  calendar: Map<string, string>;
}

const CONTENT_LINE = /^([\w-]+)(;(?:"[^"]*"|[^":]){0,2000})?:(.*)$/s;
/** Outlook's zone labels hold a colon, and not every program puts them in quotes. */
const BARE_LABEL = /^([\w-]+;TZID=)(\(?(?:UTC|GMT)(?:(?!;VALUE)[^"]){0,200}):(\d{8}T[\dTZ,]*)$/i;
const [LF, CR, SPACE, TAB, EQUALS] = [10, 13, 32, 9, 61];
const utf8 = new TextDecoder();
const legacy = new TextDecoder('windows-1252');
const MAX_VALUES = 1000;
const OUTERMOST = new Set(['VEVENT', 'VTIMEZONE', 'VTODO', 'VJOURNAL', 'VFREEBUSY']);

/** The events, zones and so on of every calendar in the file. */
export function* readComponents(bytes: Uint8Array): Generator<Component> {
  let open: Component[] = [];
  let calendar = new Map<string, string>();
  for (const { text, line } of unfold(asSingleBytes(bytes))) {
    const property = readProperty(text);
    if (property?.name !== 'BEGIN' && property?.name !== 'END') {
      const properties = open.at(-1)?.properties;
      const last = properties?.at(-1);
      if (!property) {
        // Some programs write a description's line breaks as they are.
        if (last?.name === 'DESCRIPTION') last.value += `\n${text}`;
      } else if (properties) properties.push(property);
      else calendar.set(property.name, property.value.trim());
      continue;
    }
    const name = property.value.trim().toUpperCase();
    if (property.name === 'END') {
      const closed = open.find((component) => component.name === name);
      if (!closed) continue;
      closed.isClosed = true;
      open = open.slice(0, open.indexOf(closed));
      if (open.length === 0) yield closed;
      continue;
    }
    if (name === 'VCALENDAR') calendar = new Map();
    const component = { name, line, properties: [], children: [], isClosed: false, calendar };
    const [outer] = open;
    if (OUTERMOST.has(name)) {
      if (outer) yield outer;
      open = [component];
    } else if (outer) {
      outer.children.push(component);
      open = [outer, component];
    }
  }
  if (open[0]) yield open[0];
}

/** A property without a value counts as absent. */
export function find(component: Component, name: string): Property | undefined {
  return component.properties.find(
    (property) => property.name === name && /\S/.test(property.value),
  );
}

/** The values of a property that may come several times, each time with a list. */
export function findAll(component: Component, name: string): Property[] {
  const values: Property[] = [];
  for (const property of component.properties.filter((each) => each.name === name)) {
    for (const value of property.value.split(',', MAX_VALUES + 1)) {
      if (value.trim() && values.push({ ...property, value }) > MAX_VALUES) {
        throw new CalendarError(`More than ${MAX_VALUES} ${name} values are not supported.`);
      }
    }
  }
  return values;
}

export function unescapeText(value = ''): string {
  return value
    .replace(/\\([\\;,:"nN])/g, (_, letter: string) => (/n/i.test(letter) ? '\n' : letter))
    .replace(/(?![\t\n])\p{Cc}/gu, '')
    .trim();
}

/** Turns UTF-16 into UTF-8, and leaves anything else. */
export function asSingleBytes(bytes: Uint8Array): Uint8Array {
  const isLittle = bytes[0] === 0xff || bytes[1] === 0;
  if (!isLittle && bytes[0] !== 0xfe && bytes[0] !== 0) return bytes;
  const text = new TextDecoder(isLittle ? 'utf-16le' : 'utf-16be').decode(bytes);
  return new TextEncoder().encode(text);
}

function readProperty(text: string): Property | null {
  const [, name, parameters = '', value = ''] =
    CONTENT_LINE.exec(text.replace(BARE_LABEL, '$1"$2":$3')) ?? [];
  if (!name) return null;
  const [, quoted, bare] = /;TZID=(?:"([^"]*)"|([^;]*))/i.exec(parameters) ?? [];
  const hasRange = /;RANGE=/i.test(parameters);
  const plain = /QUOTED-PRINTABLE/i.test(parameters) ? unquote(value) : value;
  return { name: name.toUpperCase(), value: plain, tzid: quoted ?? bare, hasRange };
}

/** Quoted-printable text, which vCalendar had and some programs still write. */
function unquote(value: string): string {
  return value.replace(/(=[\dA-F]{2})+/gi, (run) =>
    decode(Uint8Array.from(run.slice(1).split('='), (hex) => Number.parseInt(hex, 16))),
  );
}

/** In such a line, an equals sign at the end joins the next line to it. */
function isQuoted(line: Uint8Array): boolean {
  return /^[^:]*QUOTED-PRINTABLE/i.test(utf8.decode(line.subarray(0, 100)));
}

function decode(bytes: Uint8Array): string {
  const text = utf8.decode(bytes);
  return text.includes('\ufffd') ? legacy.decode(bytes) : text;
}

// Lines are joined before they are decoded, because some programs fold inside a character.
function* unfold(bytes: Uint8Array): Generator<{ text: string; line: number }> {
  const joined = new Uint8Array(bytes.length);
  let [length, line, firstLine] = [0, 1, 1];
  for (let at = 0; at <= bytes.length; at++) {
    const byte = bytes[at] ?? LF;
    if (byte !== LF && byte !== CR) {
      joined[length++] = byte;
      continue;
    }
    if (byte === CR && bytes[at + 1] === CR && bytes[at + 2] === LF) at++;
    if (byte === CR && bytes[at + 1] === LF) at++;
    line++;
    if (
      joined[length - 1] === EQUALS &&
      at < bytes.length &&
      isQuoted(joined.subarray(0, length))
    ) {
      length--;
      continue;
    }
    if (bytes[at + 1] === SPACE || bytes[at + 1] === TAB) {
      at++;
      continue;
    }
    if (length > 0) yield { text: decode(joined.subarray(0, length)), line: firstLine };
    [length, firstLine] = [0, line];
  }
}
