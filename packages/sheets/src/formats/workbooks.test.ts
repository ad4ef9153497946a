import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readTable } from '../index.ts';

const limits = { maxBytes: 2 ** 20, maxUnpackedBytes: 2 ** 20, maxRows: 100 };
const zip = (parts, encode = strToU8) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, encode(xml)])));
const linesOf = async (bytes) =>
  (await readTable(bytes, limits)).rows.map(({ line, cells }) => [line, ...cells]);

const ods = (rows) =>
  zip({
    'content.xml': `<o:document-content>
      <s:style s:name="off"><s:table-properties t:display="false"/></s:style>
      <t:table t:name="Old" t:style-name="off"><t:table-row>${cell('Hidden')}</t:table-row></t:table>
      <t:table t:name="Spring">${rows}</t:table></o:document-content>`,
  });
const cell = (text, attributes = '') =>
  `<t:table-cell ${attributes}><x:p>${text}</x:p></t:table-cell>`;

test('an ods workbook gives its values, with repeated and merged cells', async () => {
  const rows = `<t:table-row t:number-rows-repeated="2"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>
    <t:table-row>${cell('22 May', 'o:date-value="2027-05-22" t:number-rows-spanned="2"')}${cell('2 PM', 'o:time-value="PT14H00M00S"')}
      <t:table-cell><o:annotation><x:p>Ask Bo</x:p></o:annotation><x:p>Cup<x:s/><x:span>final</x:span></x:p><x:p>Bring boots</x:p></t:table-cell></t:table-row>
    <t:table-row><t:covered-table-cell/>${cell('1,50', 'o:value-type="float" o:value="1.5" t:number-columns-repeated="2"')}</t:table-row>
    <t:table-row t:number-rows-repeated="1048000"><t:table-cell/></t:table-row>`;
  expect(await linesOf(ods(rows))).toEqual([
    [3, '2027-05-22', '14:00', 'Cup final\nBring boots'],
    [4, '2027-05-22', '1.5', '1.5'],
  ]);
});

test('an ods row that is repeated without end is refused', async () => {
  const rows = `<t:table-row t:number-rows-repeated="1000000000">${cell('x')}</t:table-row>`;
  await expect(linesOf(ods(rows))).rejects.toMatchObject({ code: 'TOO_LARGE' });
});

test('an xlsx workbook is read in UTF-16, under any names, and with its merged cells', async () => {
  const text = (at, value) => `<c r="${at}" t="inlineStr"><v>0</v><is><t>${value}</t></is></c>`;
  const parts = {
    '_rels/.rels':
      '<Relationships><Relationship Id="a" Type="x/officeDocument" Target="/book/main.xml"/></Relationships>',
    'book/main.xml': '<workbook><sheet name="One" r:id="b"/></workbook>',
    'book/_rels/main.xml.rels':
      '<Relationships><Relationship Id="b" Target="one.xml"/></Relationships>',
    'book/one.xml': `<worksheet><row>${text('A1', 'Mai')}</row><row>${text('A2', 'Süd')}${text('B2', 'a')}</row>
      <row>${text('B3', 'b')}</row><row>${text('B4', 'c')}</row><mergeCell ref="A1:B1"/><mergeCell ref="A2:A3"/></worksheet>`,
  };
  expect(await linesOf(zip(parts, (xml) => Buffer.from(`\ufeff${xml}`, 'utf16le')))).toEqual([
    [1, 'Mai'],
    [2, 'Süd', 'a'],
    [3, 'Süd', 'b'],
    [4, '', 'c'],
  ]);
});
