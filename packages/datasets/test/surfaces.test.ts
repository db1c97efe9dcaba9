import fc from 'fast-check';
import { expect, test } from 'vitest';
import { locate, toCorners, toEntities, toFeatureEdges, toOutlines } from '../src/index.js';
import { box, makeBlock } from './blocks.js';
import {
  ALL_PLACES,
  anyFilling,
  area,
  bareSides,
  cubes,
  datasetOf,
  length,
  meshOf,
  openEdges,
  primitivesOf,
  ringsOf,
  seeded,
  vectorArea,
  volume,
} from './solids.js';

const SQUARE = [
  [0, 0, 0],
  [1, 0, 0],
  [1, 1, 0],
  [0, 1, 0],
];

function expectBoundaryOf(places, entities) {
  expect(openEdges(entities)).toEqual([]);
  expect(volume(entities)).toBeCloseTo(places.length, 9);
  expect(area(entities)).toBeCloseTo(bareSides(places), 9);
}

test('the exterior of any cubes of any cells is closed, faces out, and has no inner face', () => {
  const property = fc.property(fc.subarray(ALL_PLACES, { minLength: 1 }), anyFilling, (places, filling) => {
    expectBoundaryOf(places, toEntities(datasetOf(cubes(places, filling))));
  });
  fc.assert(property, seeded);
});

test('the exterior of a blanked block is the boundary of its unblanked cells', () => {
  const index = fc.nat(3);
  const property = fc.property(fc.array(fc.tuple(index, index, index), { maxLength: 5 }), (blanked) => {
    const block = makeBlock(
      [4, 4, 4],
      (...node) => node,
      (...node) => +!blanked.map(String).includes(String(node)),
    );
    const touches = (place, node) => place.every((low, axis) => node[axis] === low || node[axis] === low + 1);
    const live = ALL_PLACES.filter((place) => !blanked.some((node) => touches(place, node)));
    expectBoundaryOf(live, toEntities(datasetOf(block)));
  });
  fc.assert(property, seeded);
});

test('faces that blocks share are hidden, however each block is numbered and rounded', () => {
  const numbering = fc.tuple(fc.shuffledSubarray([0, 1, 2], { minLength: 3 }), fc.nat(7));
  const numberings = fc.array(numbering, { minLength: 27, maxLength: 27 });
  const property = fc.property(fc.subarray(ALL_PLACES, { minLength: 1 }), numberings, (places, ways) => {
    const blocks = places.map((place, at) => {
      const [axes, flips] = ways[at];
      const size = axes.map((axis) => axis + 2);
      return makeBlock(size, (...node) =>
        place.map((low, axis) => {
          const share = node[axes.indexOf(axis)] / (axis + 1);
          return low + ((flips >> axis) & 1 ? 1 - share : share) + 1e-7 * at;
        }),
      );
    });
    expect(toEntities(datasetOf(...blocks))).toHaveLength(bareSides(places));
  });
  fc.assert(property, seeded);
});

test('the seam of an O-grid is hidden; overlapping blocks, a thin gap and a part match are not', () => {
  const ring = makeBlock([9, 2, 2], (i, j, k) => [
    (1 + j) * Math.cos((i * Math.PI) / 4),
    (1 + j) * Math.sin((i * Math.PI) / 4),
    k,
  ]);
  expect(toEntities(datasetOf(ring)).map(({ userData }) => userData.face)).toEqual(['jmin', 'jmax', 'kmin', 'kmax']);
  expect(toEntities(datasetOf(box([2, 2, 2]), box([2, 2, 2])))).toHaveLength(12);
  const wall = (x) => makeBlock([2, 2, 2], (i, j, k) => [x + 1e-6 * i, j, k]);
  expect(toEntities(datasetOf(wall(0), wall(2e-6)))).toHaveLength(12);
  const dented = makeBlock([2, 3, 3], (i, j, k) => [1 + i + (j * k === 1 ? 0.3 : 0), 10 + 2 * j, 20 + 3 * k]);
  expect(toEntities(datasetOf(box([2, 3, 3]), dented))).toHaveLength(12);
});

test('a surface cell on a solid takes the place of its face', () => {
  const corner = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const [entity] = toEntities(
    datasetOf(
      meshOf(corner, [
        [10, 0, 1, 2, 3],
        [5, 2, 1, 0],
      ]),
    ),
  );
  const cells = primitivesOf(entity.options).map(([vertex], primitive) => locate({ entity, primitive, vertex }).cell);
  expect(cells).toEqual([0, 0, 0, 1]);
});

test('each group has its faces, lines and points, with the colours and normals of the mesh', () => {
  const cells = [
    [9, 0, 1, 2, 3],
    [6, 0, 1, 3, 2],
    [4, 0, 1, 2],
    [2, 1, 3],
    [8, 0, 1, 3, 2],
  ];
  const cellColors = Uint8Array.from(cells.flatMap((_, cell) => [cell, 0, 0, 255]));
  const normals = new Float32Array(12).fill(1);
  const mesh = meshOf(SQUARE, cells, { groups: [{ name: 'rim', first: 2, count: 2 }], cellColors, normals });
  const drawn = toEntities(datasetOf(mesh)).map(({ options }) => options);
  expect(drawn.map((each) => [each.name, each.primitive, primitivesOf(each).join(' ')])).toEqual([
    ['mesh 1', 'polygon', '0,1,2,3 0,1,3 3,1,2 0,1,2,3'],
    ['mesh 1 rim', 'lines', '0,1 1,2'],
    ['mesh 1 rim', 'points', '1 3'],
  ]);
  expect(vectorArea(drawn[0])).toEqual([0, 0, 3]);
  expect([...drawn[0].colors].filter((_, at) => at % 4 === 0)).toEqual([0, 1, 1, 4]);
  expect(drawn[0]).toMatchObject({ colorSchema: 'per-primitive', edges: null, normals });
  expect(toEntities(datasetOf(mesh), { color: [1, 0, 0] })[0].options.colorSchema).toBe('mono');
});

test('a concave quad is a polygon, a mesh without cells is a cloud, and an unknown cell is refused', () => {
  const primitiveOf = (points, ...cells) => toEntities(datasetOf(meshOf(points, cells)))[0].options.primitive;
  expect(primitiveOf(SQUARE, [9, 0, 1, 2, 3])).toBe('quads');
  expect(primitiveOf(SQUARE.with(1, [0.4, 0.6, 0]), [9, 0, 1, 2, 3])).toBe('polygon');
  expect(primitiveOf(SQUARE)).toBe('points');
  expect(() => primitiveOf(SQUARE, [99, 0])).toThrow("VTK's type 99");
  expect(() => primitiveOf(SQUARE, [12, 0, 1, 2, 3])).toThrow('with 4 points; it takes 8');
});

test.each([
  [[3, 4, 5], 4 * (2 + 6 + 12), 8],
  [[3, 1, 5], 2 * (2 + 12), 4],
  [[1, 4, 1], 6, 2],
])('a block of %j has an outline %d long, and %d corners', (size, outline, corners) => {
  expect(length(toOutlines(datasetOf(box(size))))).toBe(outline);
  expect(new Set(ringsOf(toCorners(datasetOf(box(size)))).map(String)).size).toBe(corners);
});

test('feature edges are found on loose triangles, whichever way each is wound', () => {
  const rings = ringsOf(toEntities(datasetOf(cubes(ALL_PLACES, 'tetrahedra'))));
  const points = rings.flatMap((ring, at) => (at % 3 ? ring : ring.toReversed()));
  const loose = datasetOf(
    meshOf(
      points,
      rings.map((_, at) => [5, 3 * at, 3 * at + 1, 3 * at + 2]),
    ),
  );
  expect(length(toFeatureEdges(loose))).toBe(12 * 3);
  expect(length(toFeatureEdges(loose, { angle: 89 }))).toBe(12 * 3);
  expect(toFeatureEdges(loose, { angle: 90 })).toEqual([]);
});

test('a border is a feature edge, and a flat joint between blocks is not', () => {
  expect(length(toFeatureEdges(datasetOf(box([3, 4, 1]))))).toBe(2 * (2 + 6));
  const cube = (x) => makeBlock([2, 2, 2], (i, j, k) => [x + i, j, k]);
  expect(length(toFeatureEdges(datasetOf(cube(0), cube(1))))).toBe(4 * (2 + 1 + 1));
});
