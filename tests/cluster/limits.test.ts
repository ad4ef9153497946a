import sharp from 'sharp';
import { expect, test } from 'vitest';
import { useCluster } from './support/cluster.ts';

const [KB, MB] = [2 ** 10, 2 ** 20];
const { nodes, newTeam } = await useCluster({ NODE_OPTIONS: '--max-old-space-size=256' }, 1);
const [{ pid }] = nodes;
const { groupId, people } = await newTeam(1);
const admin = people[0].on(nodes[0]);

const upload = (bytes) => admin.api('POST /api/uploads', { file: new File([bytes], 'file') });
const preview = (text) =>
  admin.api('POST /api/users/import', {
    file: new File([text], 'people.csv'),
    query: { dryRun: true },
  });

async function sendFiles(count) {
  const uploadIds = [];
  while (uploadIds.length < Math.min(count, 11)) uploadIds.push((await upload('a')).upload.id);
  return admin.say(groupId, '', {
    uploadIds: Array.from({ length: count }, (_, at) => uploadIds[at] ?? at),
  });
}

async function uploadPicture(pixels) {
  const create = { width: 10_000, height: pixels / 10_000, channels: 3, background: 'teal' };
  return upload(
    await sharp({ create, limitInputPixels: false }).png({ compressionLevel: 1 }).toBuffer(),
  );
}

function occurrences(days) {
  const [from, to] = [0, days].map((day) => new Date(Date.UTC(2087, 0, 1 + day)).toISOString());
  return admin.api('GET /api/schedule/occurrences', { query: { from, to } });
}

const sheetOf = (rows) =>
  `Email,Name\n${Array.from({ length: rows }, (_, at) => `p${at}@example.org,P`).join('\n')}`;
const ofSize = (bytes) => sheetOf(1).padEnd(bytes, `\n${' '.repeat(999)}`);

test.each([
  ['characters in a message', 10_000, 20, (n) => admin.say(groupId, 'x'.repeat(n)), /10,?000/],
  [
    'bytes of JSON',
    256 * KB - 100,
    4,
    (n) => admin.say(groupId, 'x', { padding: 'x'.repeat(n) }),
    /256 KB/,
  ],
  ['attachments', 10, 1000, sendFiles, /10/],
  ['bytes in an upload', 25 * MB, 8, (n) => upload(Buffer.alloc(n, 1)), /25 MB/],
  ['pixels in a picture', 100e6, 2, uploadPicture, /100 megapixels/],
  ['bytes in an import', 10 * MB, 10, (n) => preview(ofSize(n)), /10 MB/],
  ['rows in an import', 20_000, 15, (n) => preview(sheetOf(n)), /20,000/],
  [
    'messages in a page',
    200,
    1e6,
    (limit) =>
      admin.api('GET /api/messages/group/:groupId', { params: { groupId }, query: { limit } }),
    /200/,
  ],
  ['days of the schedule', 730, 1000, occurrences, /2 years|two years|73\d days/],
])(
  'a node with a small heap takes the most %s, and names the limit far beyond',
  async (_, most, factor, attempt, named) => {
    await attempt(most);
    await expect(attempt(most * factor)).rejects.toMatchObject({
      message: expect.stringMatching(named),
    });
    expect(nodes[0].pid).toBe(pid);
  },
);

test('a socket frame is taken up to the limit, and beyond it closes only its socket', async () => {
  const [socket, other] = [await admin.connect(), await admin.connect()];
  const send = (bytes) =>
    socket.ask('message:send', { groupId, content: 'Padded', padding: 'x'.repeat(bytes) });
  expect(await send(256 * KB - 200)).toMatchObject({ message: { content: 'Padded' } });
  await expect(send(256 * KB * 100)).rejects.toThrow('disconnected');
  expect(await other.ask('users:online')).toEqual({ userIds: [admin.id] });
});
