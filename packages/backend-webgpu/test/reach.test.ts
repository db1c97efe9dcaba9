import { expect, test } from 'vitest';
import { namesReachedBy } from '../src/reach.js';

const OVERRIDES = 'override A = 1.0; @id(7) override B: f32 = 2 * A; override C = 3.0;';

test.each([
  ['nothing', 'fn main() {}', []],
  ['its own body, whether or not that runs', 'fn main() { if (false) { _ = C; } }', ['C']],
  ['the default of another override', 'fn main() { _ = B; }', ['A', 'B']],
  ['a function that comes later', 'fn main() { other(); } fn other() { _ = C; } fn unused() { _ = A; }', ['C']],
  ['the first value of a variable', 'var<private> held: f32 = C; fn main() { _ = held; }', ['C']],
  ['no member', 'struct S { A: f32 } fn main() { var s: S; _ = s.A; }', []],
  ['no comment', 'fn main() { /* A /* } */ // B */ _ = C; // A }\n }', ['C']],
  ['no line comment that opens a block', 'fn main() { // /* A\r _ = C; }', ['C']],
])('an entry reaches overrides through %s', (_, source, wanted) => {
  const reached = namesReachedBy({ name: 'main' }, { wgsl: `${OVERRIDES} @fragment ${source}` });
  expect(['A', 'B', 'C'].filter((name) => reached.has(name))).toEqual(wanted);
});
