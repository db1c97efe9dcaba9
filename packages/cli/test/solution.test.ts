// The commands, given a binary grid and a gzipped solution.
import fs from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../../scripts/test/scratch.js';
import { decodePng } from '../../conformance/src/node/png.js';
import { COMMANDS } from '../src/commands/index.js';
import { run } from './terminal.js';

/** A unit square, whose density rises from 1 on the left to 3 on the right. */
function square() {
  const arrays = [Int32Array.of(2, 2), Float32Array.of(0, 1, 0, 1, 0, 0, 1, 1)];
  const folder = scratchFolder({
    x: Buffer.concat(arrays.map(({ buffer }) => Buffer.from(buffer))),
    q: gzipSync('2 2\n0.5 0 1e6 0\n1 3 1 3 8*0 4*2.5\n'),
  });
  return ['x', 'q', 'out.png'].map((name) => path.join(folder, name));
}

test('info lists the stored and the derived fields', async () => {
  const [x, q] = square();
  expect((await run(COMMANDS, 'info', x, q)).printed).toMatch(/C binary.*Density \(1 to 3\).*Pressure \(1 to 1\)/s);
});

test('render colours by a field', async () => {
  const [x, q, out] = square();
  expect(await run(COMMANDS, 'render', x, q, '--field', 'Density', '--size', '64x64', '--out', out)).toMatchObject({
    code: 0,
  });
  const { data } = decodePng(fs.readFileSync(out));
  const [left, right] = [6, 57].map((column) => data.subarray(4 * (32 * 64 + column)));
  // Viridis runs from purple to yellow.
  expect(left[2]).toBeGreaterThan(2 * left[1]);
  expect(right[1]).toBeGreaterThan(2 * right[2]);
});
