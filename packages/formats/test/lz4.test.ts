import fc from 'fast-check';
import { expect, test } from 'vitest';
import { unpackLz4 } from '../src/compression/lz4.js';

const rest = (length) =>
  length < 15 ? [] : [...Array(Math.floor((length - 15) / 255)).fill(255), (length - 15) % 255];

/** A block, and the bytes that the format's description says it stands for. */
function blockOf(sequences, last) {
  const [packed, bytes] = [[], []];
  for (const [literals, reach, extra] of sequences) {
    bytes.push(...literals);
    const distance = 1 + (reach % bytes.length);
    const token = 16 * Math.min(literals.length, 15) + Math.min(extra, 15);
    packed.push(token, ...rest(literals.length), ...literals, distance % 256, distance >> 8, ...rest(extra));
    for (let left = 4 + extra; left; left--) bytes.push(bytes.at(-distance));
  }
  packed.push(16 * Math.min(last.length, 15), ...rest(last.length), ...last);
  return [Uint8Array.from(packed), Uint8Array.from([...bytes, ...last])];
}

const literals = fc.uint8Array({ minLength: 1, maxLength: 600, size: 'max' });
const blocks = fc.tuple(fc.array(fc.tuple(literals, fc.nat(), fc.nat(900)), { maxLength: 5 }), literals);

test('any block gives its bytes, and none gives more than it may', () => {
  fc.assert(
    fc.property(blocks, ([sequences, last]) => {
      const [packed, bytes] = blockOf(sequences, last);
      expect(Buffer.compare(unpackLz4(packed, bytes.length), bytes)).toBe(0);
      expect(() => unpackLz4(packed, bytes.length - 1)).toThrow('too long');
      expect(() => unpackLz4(packed.subarray(0, -1), bytes.length)).toThrow('ends too soon');
    }),
    { seed: 4, numRuns: 200 },
  );
});

test.each([
  [[0xf0, 255], 'ends too soon'],
  [[0x10, 7, 1], 'ends too soon'],
  [[0x1f, 7, 1, 0, 255], 'ends too soon'],
  [[0x10, 7, 0, 0], 'starts outside'],
  [[0x10, 7, 2, 0], 'starts outside'],
])('%j is refused', (packed, reason) => {
  expect(() => unpackLz4(Uint8Array.from(packed), 1000)).toThrow(reason);
});
