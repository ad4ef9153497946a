import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Receiver, Sender } from 'ws';
import { clientFrame, readFrames, TEXT } from './frames.ts';

const textOf = (length) => 'abcdefg'.repeat(length).slice(0, length);

test('frames of every size are read whole, wherever the stream is cut', () => {
  const lengths = fc.array(fc.constantFrom(0, 1, 125, 126, 65_535, 65_536), { maxLength: 4 });
  const property = fc.property(lengths, fc.nat(), (sizes, cut) => {
    const texts = sizes.map(textOf);
    const stream = Buffer.concat(
      texts.flatMap((text) => Sender.frame(Buffer.from(text), { fin: true, opcode: 1 })),
    );
    const read = [];
    const take = (_opcode, payload) => read.push(payload.toString());
    const at = cut % (stream.length + 1);
    const rest = readFrames(stream.subarray(0, at), take);
    expect(readFrames(Buffer.concat([rest, stream.subarray(at)]), take)).toHaveLength(0);
    expect(read).toEqual(texts);
  });
  fc.assert(property, { seed: 1 });
});

test.each([0, 125, 126, 5000])('a server reads our frame of %i bytes', (length) => {
  const read = [];
  const receiver = new Receiver({ isServer: true }).on('message', (data) =>
    read.push(String(data)),
  );
  receiver.write(clientFrame(TEXT, Buffer.from(textOf(length))));
  expect(read).toEqual([textOf(length)]);
});
