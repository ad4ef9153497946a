import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readEvents, readTable, SheetError, writeCsv } from './index.ts';

const csvOf = (rows) => [...writeCsv(rows)].join('');
const limits = { maxBytes: 2 ** 20, maxUnpackedBytes: 2 ** 20, maxRows: 20_000 };
const cellsOf = async (bytes) => (await readTable(bytes, limits)).rows.map(({ cells }) => cells);
const TEXT = 'name,place\nRenée,"Hall, 2nd floor"\n';

function workbook(sheets, properties = '') {
  const each = (write) => sheets.map(write).join('');
  const parts = {
    'xl/workbook.xml': `<workbook>${properties}<sheets>${each((_, at) => `<sheet name="Tab ${at}" r:id="s${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, at) => `<Relationship Id="s${at}" Target="worksheets/${at}.xml"/>`)}</Relationships>`,
    'xl/sharedStrings.xml':
      '<sst><si><r><t>Cup &amp; </t></r><r><t>final</t></r><rPh><t>x</t></rPh></si></sst>',
    'xl/styles.xml':
      '<styleSheet><numFmt numFmtId="164" formatCode="[h]:mm"/><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="20"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      sheets.map((rows, at) => [
        `xl/worksheets/${at}.xml`,
        `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])),
  );
}

const textRow = (...cells) =>
  `<row>${cells.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('')}</row>`;

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['unmarked big-endian UTF-16', Buffer.from(TEXT, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
  ['decomposed accents', Buffer.from(TEXT.normalize('NFD'))],
  ['old Mac line ends', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['semicolons', Buffer.from('name;place\r\n;\r\nRenée;Hall, 2nd floor')],
  ['tabs', Buffer.from('name\tplace\nRenée\tHall, 2nd floor')],
  ['a named separator', Buffer.from('sep=;\nname;place\nRenée;Hall, 2nd floor')],
  ['padding', Buffer.from('name , place\n Renée\u00a0, "Hall, 2nd floor" \n')],
])('a file with %s gives the same cells', async (_, bytes) => {
  expect(await cellsOf(bytes)).toEqual([
    ['name', 'place'],
    ['Renée', 'Hall, 2nd floor'],
  ]);
});

test('a row has the line on which it begins', async () => {
  const { rows } = await readTable(Buffer.from('a,b\r\n\r\n"c\r\nd",e\r\n,\r\nf,g'), limits);
  expect(rows.map(({ line }) => line)).toEqual([1, 3, 6]);
});

test.each([
  ['', 'is empty'],
  ['a,b\nc,"d\ne,f', 'on line 2 is not closed'],
  ['%PDF-1.7', 'not a sheet'],
  ['\xd0\xcf\x11\xe0', 'old .xls'],
  ['PK\x03\x04 and no more', 'damaged'],
  ['Ren\xe9e\nRen\xc3\xa9e', 'Line 2 is UTF-8'],
  ['name\n\xc8\xe2\xe0\xed\xee\xe2', 'Line 2 is in an encoding that cannot be read'],
])('%j is refused with its cause', async (content, message) => {
  const refusal = readTable(Buffer.from(content, 'latin1'), limits);
  await expect(refusal).rejects.toThrow(SheetError);
  await expect(refusal).rejects.toThrow(message);
});

test.each([
  ['', 46515],
  ['<workbookPr date1904="1"/>', 45053],
])('a workbook %s gives the dates, times and lengths that it shows', async (properties, serial) => {
  const row = `<row r="7"><c r="A7" t="s"><v>0</v></c><c r="B7" s="1"><v>${serial}</v></c><c r="C7" s="2"><v>0.60416666666666663</v></c><c r="E7" s="3"><v>1.0625</v></c></row>`;
  const farCorner = '<row r="1048576"><c r="XFD1048576" s="1"/></row>';
  const sheet = textRow('Title', 'Date', 'Time', 'Place', 'Duration') + row + farCorner;
  expect(await readEvents(workbook([textRow('Read me'), sheet], properties), limits)).toMatchObject(
    {
      rows: [
        {
          line: 7,
          title: 'Cup & final',
          start: '2027-05-08T14:30',
          end: '2027-05-09T16:00',
          location: null,
        },
      ],
      warnings: ['Only the sheet "Tab 1" was read.'],
    },
  );
});

test('a workbook that unpacks past the limit is refused, even if it understates its size', async () => {
  const bytes = Buffer.from(workbook([textRow('a') + ' '.repeat(2 ** 21)]));
  await expect(cellsOf(bytes)).rejects.toThrow('Unpacked, the file is over the limit of 1 MB');
  bytes.writeUInt32LE(100, bytes.lastIndexOf('PK\x01\x02') + 24);
  await expect(cellsOf(bytes)).rejects.toThrow('damaged');
});

test('the limits on bytes and rows are named', async () => {
  await expect(cellsOf(Buffer.alloc(70_000, 'a'))).rejects.toThrow('Line 1 is longer than 64 KB');
  await expect(cellsOf(Buffer.alloc(2 ** 20 + 1))).rejects.toThrow('limit of 1 MB');
  await expect(cellsOf(Buffer.from('a\n'.repeat(30_000)))).rejects.toThrow('more than 20,000 rows');
});

test('no written cell is a formula', () => {
  expect(csvOf([['=1+1', '+49 30', '-x', '@a', ' =1', 'a;=1', -2, null]])).toBe(
    `\ufeff'=1+1,'+49 30,'-x,'@a,' =1,"a;=1",-2,\r\n`,
  );
});

test('what is written reads back the same', async () => {
  const cell = fc.stringMatching(/^[=+@a-z"-][a-zé,;"\n =]{0,8}[a-z]$/);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(cell, cell, cell)), async (body) => {
      const rows = [['a', 'b', 'c'], ...body];
      expect(await cellsOf(Buffer.from(csvOf(rows)))).toEqual(rows);
    }),
    { seed: 1 },
  );
});
