import { expect, test } from 'vitest';
import { readInThread } from './read-in-thread.ts';

const options = { maxBytes: 2 ** 20, maxUnpackedBytes: 2 ** 20, maxRows: 20_000 };
const read = (text) => readInThread({ kind: 'events', bytes: Buffer.from(text), options });

test('other work runs while a long file is read, and its rows come back in order', async () => {
  const titles = Array.from({ length: 20_000 }, (_, at) => `Game ${at}`);
  let turns = 0;
  const timer = setInterval(() => turns++);
  const { rows } = await read(
    `title,date\n${titles.map((title) => `${title},2027-05-08\n`).join('')}`,
  );
  clearInterval(timer);
  expect(rows.map(({ title }) => title)).toEqual(titles);
  expect(turns).toBeGreaterThan(80);
});

test('files that are read together each get their own rows or their own refusal', async () => {
  const texts = [
    'title,date\nA,2027-05-08',
    '%PDF-1.7',
    'title,date\nB,03/04/2027',
    'title,date\nC,2027-05-08',
  ];
  expect(await Promise.allSettled(texts.map(read))).toMatchObject([
    { value: { rows: [{ title: 'A' }] } },
    { reason: { code: 'UNREADABLE_FILE' } },
    { reason: { code: 'AMBIGUOUS_DATES' } },
    { value: { rows: [{ title: 'C' }] } },
  ]);
});
