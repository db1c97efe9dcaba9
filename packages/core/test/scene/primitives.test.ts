import { expect, test } from 'vitest';
import { Assembly, countPrimitives, PRIMITIVES } from '../../src/scene/primitives.js';

// OpenGL 2.1, section 2.6.1 and table 2.12, in its own numbering from 1: how many primitives n vertices make, the
// vertices of the i-th in their winding, and the one that colours it when shading is flat.
const SPECIFICATION = {
  points: [(n) => n, (i) => [i], (i) => i],
  lines: [(n) => n >> 1, (i) => [2 * i - 1, 2 * i], (i) => 2 * i],
  'line-loop': [(n) => (n < 2 ? 0 : n), (i, n) => [i, i === n ? 1 : i + 1], (i, n) => (i === n ? 1 : i + 1)],
  'line-strip': [(n) => n - 1, (i) => [i, i + 1], (i) => i + 1],
  triangles: [(n) => Math.floor(n / 3), (i) => [3 * i - 2, 3 * i - 1, 3 * i], (i) => 3 * i],
  'triangle-strip': [(n) => n - 2, (i) => (i % 2 ? [i, i + 1, i + 2] : [i + 1, i, i + 2]), (i) => i + 2],
  'triangle-fan': [(n) => n - 2, (i) => [1, i + 1, i + 2], (i) => i + 2],
  quads: [(n) => n >> 2, (i) => [4 * i - 3, 4 * i - 2, 4 * i - 1, 4 * i], (i) => 4 * i],
  'quad-strip': [(n) => (n >> 1) - 1, (i) => [2 * i - 1, 2 * i, 2 * i + 2, 2 * i + 1], (i) => 2 * i + 2],
  polygon: [(n) => (n < 3 ? 0 : 1), (_, n) => Array.from({ length: n }, (_, k) => k + 1), () => 1],
};

const listOf = (assembly) =>
  Array.from({ length: assembly.count }, (_, i) =>
    Array.from({ length: assembly.cornersOf(0) }, (_, corner) => assembly.vertex(i, corner)),
  );

test('the primitives are in the order of their GL constants', () => {
  expect(PRIMITIVES).toEqual(Object.keys(SPECIFICATION));
});

test.each(PRIMITIVES)('%s keeps its winding, and starts at its provoking vertex', (primitive) => {
  const [countOf, verticesOf, provokingOf] = SPECIFICATION[primitive];
  for (let n = 0; n <= 13; n++) {
    const wanted = Array.from({ length: Math.max(countOf(n), 0) }, (_, i) => {
      const vertices = verticesOf(i + 1, n);
      const start = vertices.indexOf(provokingOf(i + 1, n));
      return [...vertices.slice(start), ...vertices.slice(0, start)].map((vertex) => vertex - 1);
    });
    expect(countPrimitives(primitive, n)).toBe(wanted.length);
    expect(listOf(new Assembly({ primitive, positions: new Float32Array(3 * n), indices: null }))).toEqual(wanted);
    // 65,535 restarts a strip on some GPUs, and must not here.
    const indices = Uint16Array.from({ length: n }, (_, i) => 65_535 - i);
    const indexed = wanted.map((vertices) => vertices.map((vertex) => indices[vertex]));
    expect(listOf(new Assembly({ primitive, positions: [], indices }))).toEqual(indexed);
  }
});
