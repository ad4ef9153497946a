// Contacts in vCard 2.1, 3 or 4, as a table with a row for each card.
import { addRow, type Row, type SheetLimits } from '../rows.ts';

interface Property {
  name: string;
  parameters: string;
  value: string;
}

const HEADER = ['First name', 'Last name', 'Full name', 'Email', 'Phone', 'Birth date'];
const PROPERTY = /^(?:[\w-]+\.)?([\w-]+)((?:;(?:"[^"]*"|[^":]){0,500})?):(.*)$/s;

export function isVcard(text: string): boolean {
  return /^\s*BEGIN:VCARD/i.test(text);
}

export function readVcards(text: string, limits: SheetLimits): Row[] {
  const rows: Row[] = [{ line: 0, cells: HEADER }];
  let card: { line: number; properties: Property[] } | undefined;
  const finish = (): void => {
    if (card) addRow(rows, card.line, cellsOf(card.properties), limits);
  };
  for (const { line, content } of unfold(text)) {
    const [, name = '', parameters = '', value = ''] = PROPERTY.exec(content) ?? [];
    if (/^BEGIN$/i.test(name)) {
      finish();
      card = { line, properties: [] };
    }
    card?.properties.push({ name: name.toUpperCase(), parameters, value });
  }
  finish();
  return rows;
}

/** A line goes on after a space, or in quoted-printable text after an equals sign. */
function* unfold(text: string): Generator<{ line: number; content: string }> {
  const lines = text.split(/\r\r\n|\r\n?|\n/);
  for (let at = 0; at < lines.length; ) {
    const line = at + 1;
    const parts = [lines[at++] ?? ''];
    const isQuoted = /^[^:]*QUOTED-PRINTABLE/i.test(parts.join(''));
    for (let next = lines[at]; next !== undefined; next = lines[++at]) {
      if (isQuoted && parts.at(-1)?.endsWith('='))
        parts.push((parts.pop() ?? '').slice(0, -1), next);
      else if (/^[ \t]/.test(next)) parts.push(next.slice(1));
      else break;
    }
    yield { line, content: parts.join('').trim() };
  }
}

function cellsOf(properties: Property[]): string[] {
  const values = (name: string, preferred = /pref/i): string[] =>
    properties
      .filter((property) => property.name === name)
      .sort((a, b) => Number(preferred.test(b.parameters)) - Number(preferred.test(a.parameters)))
      .map(decoded);
  const [last = '', first = ''] = values('N')[0]?.split(/(?<!\\);/) ?? [];
  const [born = ''] = values('BDAY');
  return [
    first,
    last,
    values('FN')[0] ?? '',
    values('EMAIL', /pref(?!=[2-9])/i).join(' '),
    values('TEL', /cell/i)[0]?.replace(/^tel:/i, '') ?? '',
    // A birthday without a year begins with dashes, or at Apple with the year 1604.
    /^(--|1604)/.test(born) ? '' : born.replace(/T.*/, ''),
  ].map((cell) => cell.replace(/\\(.)/g, (_, letter) => (/n/i.test(letter) ? ' ' : letter)));
}

function decoded({ parameters, value }: Property): string {
  if (!/QUOTED-PRINTABLE/i.test(parameters)) return value;
  const charset = /CHARSET=(ISO-8859-1|WINDOWS-1252)/i.test(parameters) ? 'windows-1252' : 'utf-8';
  return value.replace(/(=[\dA-F]{2})+/gi, (run) =>
    new TextDecoder(charset).decode(Buffer.from(run.replaceAll('=', ''), 'hex')),
  );
}
