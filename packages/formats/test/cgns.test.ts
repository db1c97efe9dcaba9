import { describe, expect, test } from 'vitest';
import { readDataset, readSeries, toEntities } from '../src/index.js';
import {
  adf,
  array,
  coordinates,
  hdf5,
  integers,
  link,
  location,
  node,
  pointers,
  range,
  section,
  structured,
  tree,
  unstructured,
} from './cgns-files.js';
import { fieldsOf, given, readFiles, refusal } from './given.js';
import { box } from './grids.js';

const CUBE = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1];
const count = (length, first = 0) => Array.from({ length }, (_, at) => first + at);
const grid = (size) => coordinates(box(size).positions);
const solution = (name, ...children) => node(name, 'FlowSolution_t', null, ...children);
const boundaries = (...list) => node('ZoneBC', 'ZoneBC_t', null, list);
const joints = (...list) => node('ZoneGridConnectivity', 'ZoneGridConnectivity_t', null, list);
const list = (name, ...numbers) => node(name, 'IndexArray_t', integers(...numbers));
const read = (nodes, options = {}) => readFiles({ 'a.cgns': adf(nodes) }, options);

const TWO_BLOCKS = tree(
  [3, 3],
  [
    node('Wing', 'Family_t', null, node('FamilyBC', 'FamilyBC_t', 'BCWall')),
    structured(
      'right',
      [3, 2, 2],
      grid([3, 2, 2]),
      solution(
        'Nodes',
        ['X', 'Y', 'Z'].map((axis, at) => array(`Velocity${axis}`, count(12, 100 * at), 'f32')),
      ),
      solution(
        'Cells',
        location('CellCenter'),
        node('Rind', 'Rind_t', integers(1, 1, 0, 1, 1, 0)),
        array('Density', count(16)),
      ),
      solution('Faces', location('IFaceCenter'), array('Flux', count(3))),
      boundaries(
        node(
          'tip',
          'BC_t',
          'FamilySpecified',
          range('PointRange', 2, 2, 1, 1, 1, 1),
          node('FamilyName', 'FamilyName_t', 'Wing'),
        ),
        node('out', 'BC_t', 'BCOutflow', location('IFaceCenter'), range('PointRange', 3, 1, 1, 3, 1, 1)),
      ),
      joints(node('seam', 'GridConnectivity1to1_t', 'left', range('PointRange', 1, 1, 1, 1, 2, 2))),
    ),
    structured(
      'left',
      [2, 2, 2],
      grid([2, 2, 2]),
      joints(
        node(
          'turn',
          'GridConnectivity1to1_t',
          'left',
          range('PointRange', 1, 1, 1, 2, 1, 2),
          node('Property', 'GridConnectivityProperty_t', null, node('Periodic', 'Periodic_t')),
        ),
        node('hole', 'OversetHoles_t', null, list('PointList', 2, 1, 2)),
      ),
    ),
  ],
);

describe.each([
  ['ADF', adf],
  ['ADF with binary pointers, big-endian', (nodes) => adf(nodes, { version: 'B', little: false })],
  ['ADF in chunks', (nodes) => adf(nodes, { version: 'B', split: true })],
  ['HDF5', hdf5],
  ['compressed HDF5', (nodes) => hdf5(nodes, { packed: true })],
])('%s', (_, write) => {
  test('structured zones have their solutions, boundaries and joints', async () => {
    const { blocks, omittedFields } = await readFiles({ a: await write(TWO_BLOCKS) });
    const [right, left] = blocks;
    expect(right).toMatchObject({ name: 'right', size: [3, 2, 2], positions: [...box([3, 2, 2]).positions] });
    expect(fieldsOf(right)).toEqual({
      Velocity: count(12).flatMap((at) => [at, 100 + at, 200 + at]),
      Density: [9, 10],
    });
    expect(omittedFields).toEqual([{ name: 'Flux', reason: expect.stringContaining('IFaceCenter') }]);
    expect(right.patches).toEqual([
      { name: 'seam', first: [0, 0, 0], last: [0, 1, 1], condition: null, interior: true, neighbor: 1 },
      { name: 'Wing / tip', first: [0, 0, 0], last: [1, 1, 0], condition: 'BCWall', interior: false, neighbor: null },
      { name: 'out', first: [2, 0, 0], last: [2, 1, 1], condition: 'BCOutflow', interior: false, neighbor: null },
    ]);
    expect(right.faces.map(({ interior }) => interior)).toEqual([true, false, false, false, false, false]);
    expect(left).toMatchObject({ iblank: [1, 1, 1, 1, 1, 0, 1, 1], patches: [{ interior: false, neighbor: 1 }] });
  });

  test('a link leads into another file, which is named if it is missing', async () => {
    const flow = await write(
      tree(
        [3, 3],
        structured('right', [3, 2, 2], link('GridCoordinates', '../grid.cgns', '/Base/right/GridCoordinates')),
      ),
    );
    const { blocks } = await readFiles({ 'flow.cgns': flow, 'grid.cgns': await write(TWO_BLOCKS) });
    expect(blocks[0].positions).toEqual([...box([3, 2, 2]).positions]);
    await expect(readFiles({ 'flow.cgns': flow })).rejects.toMatchObject(
      refusal('wrong-usage', 'names "../grid.cgns"'),
    );
  });
});

test('boundaries name the entities, and joints are hidden', async () => {
  const names = toEntities(await readDataset(adf(TWO_BLOCKS))).map(({ options }) => options.name);
  expect(names.toSorted()).toEqual(
    ['Wing / tip', 'jmax', 'jmin', 'kmax', 'kmin', 'out'].map((name) => `right ${name}`),
  );
});

test('a chosen block keeps its name, and shows the face where its neighbour was', async () => {
  const { blocks } = await read(TWO_BLOCKS, { blocks: [0], fields: ['Density'] });
  expect(blocks).toMatchObject([
    { name: 'right', fields: [{ name: 'Density' }], patches: [{ interior: false, neighbor: null }, {}, {}] },
  ]);
});

test('cylindrical coordinates become x, y and z', async () => {
  const zone = structured('z', [2], coordinates([2, 0, 0, 3, Math.PI / 2, 0], 'GridCoordinates', ['R', 'Theta']));
  expect((await read(tree([1, 2], zone))).blocks[0].positions).toEqual([2, 0, 0, expect.closeTo(0), 3, 0]);
});

describe('unstructured zones', () => {
  const meshOf = async (cells, children, version = 4.2) =>
    (await read(tree([3, 3], unstructured(CUBE, cells, children), version))).meshes[0];
  const inCells = (...values) => solution('Cells', location('CellCenter'), array('T', values));

  test('a boundary takes its faces from their section, and its values from their cells', async () => {
    const mesh = await meshOf(2, [
      section('skin', 5, 1, 2, [1, 2, 3, 5, 8, 7]),
      section('fluid', 20, 3, 4, [14, 1, 2, 3, 5, 6, 7, 10, 1, 5, 7, 8]),
      boundaries(node('floor', 'BC_t', 'BCWall', location('FaceCenter'), list('PointList', 1))),
      inCells(10, 20),
    ]);
    expect(mesh.groups).toEqual([
      { name: 'skin', first: 0, count: 1 },
      { name: 'fluid', first: 1, count: 2 },
      { name: 'floor', first: 3, count: 1 },
    ]);
    expect(mesh.cells).toMatchObject({
      types: [5, 13, 10, 5],
      connectivity: [4, 7, 6, 0, 2, 1, 4, 6, 5, 0, 4, 6, 7, 0, 1, 2],
    });
    expect(fieldsOf(mesh).T).toEqual([20, 10, 20, 10]);
  });

  test('a boundary that only lists nodes gets faces', async () => {
    const mesh = await meshOf(1, [
      section('fluid', 17, 1, 1, count(8, 1)),
      boundaries(node('lid', 'BC_t', 'BCWall', range('PointRange', 5, 8))),
    ]);
    expect([mesh.groups[1].name, mesh.cells.connectivity.slice(8)]).toEqual(['lid', [4, 5, 6, 7]]);
  });

  // Two tetrahedra, which share the last face.
  const faces = [
    [1, 4, 2],
    [1, 2, 5],
    [1, 5, 4],
    [7, 2, 4],
    [7, 5, 2],
    [7, 4, 5],
    [2, 4, 5],
  ];
  const solids = [
    [1, 2, 3, 7],
    [4, 5, 6, -7],
  ];
  const starts = (size, lists) =>
    array(
      'ElementStartOffset',
      count(lists.length + 1).map((at) => size * at),
      'i32',
    );
  const counted = (lists) => lists.flatMap((each) => [each.length, ...each]);
  const parents = array('ParentElements', [8, 8, 8, 9, 9, 9, 8, 0, 0, 0, 0, 0, 0, 9], 'i32');
  test.each([
    [
      4.2,
      [
        section('faces', 22, 1, 7, faces.flat(), starts(3, faces)),
        section('cells', 23, 8, 9, solids.flat(), starts(4, solids)),
      ],
    ],
    [3.2, [section('faces', 22, 1, 7, counted(faces)), section('cells', 23, 8, 9, counted(solids))]],
    [4.2, [section('faces', 22, 1, 7, faces.flat(), starts(3, faces), parents)]],
  ])('polyhedra turn their faces outwards, and only outer faces are cells (%#)', async (version, sections) => {
    const mesh = await meshOf(2, [...sections, inCells(10, 20)], version);
    expect(mesh.cells.types).toEqual([42, 42, 5, 5, 5, 5, 5, 5]);
    expect(mesh.cells.connectivity.slice(17, 34)).toEqual([4, 3, 6, 1, 3, 3, 6, 4, 1, 3, 6, 3, 4, 3, 4, 3, 1]);
    expect(fieldsOf(mesh).T).toEqual([10, 20, 10, 10, 10, 20, 20, 20]);
  });

  test("second-order nodes are put in VTK's order, and higher orders keep their corners", async () => {
    const zone = unstructured(
      count(3 * 32),
      2,
      section('a', 19, 1, 1, count(27, 1)),
      section('b', 37, 2, 2, count(32, 1)),
    );
    const { meshes, notes } = await read(tree([3, 3], zone));
    const quadratic = [...count(12), 16, 17, 18, 19, 12, 13, 14, 15, 24, 22, 21, 23, 20, 25, 26];
    expect(meshes[0].cells).toMatchObject({ types: [29, 12], connectivity: [...quadratic, ...count(8)] });
    expect(notes).toEqual([expect.stringContaining('third order')]);
  });

  test('version 3.0 numbered the types otherwise', async () => {
    expect((await meshOf(1, [section('a', 18, 1, 1, count(8, 1))], 3)).cells.types).toBe(12);
  });
});

describe('steps', () => {
  const steps = node('Time', 'BaseIterativeData_t', integers(2), array('TimeValues', [0.5, 2]));
  const at = (name, value) => solution(name, array('p', [value, value]));
  const line = (length, name = 'GridCoordinates') => coordinates([0, 0, 0, length, 0, 0], name);

  test('pointers choose the solution and the grid', async () => {
    const chosen = node(
      'Steps',
      'ZoneIterativeData_t',
      null,
      pointers('FlowSolutionPointers', 'b', 'a'),
      pointers('GridCoordinatesPointers', 'GridCoordinates', 'Moved'),
    );
    const series = await readSeries(
      await hdf5(
        tree([1, 3], [steps, structured('z', [2], line(1), line(3, 'Moved'), at('a', 7), at('b', 5), chosen)]),
      ),
    );
    const seen = async (step) =>
      (await series.read(step)).blocks.map(({ positions, fields }) => [
        positions[3],
        fields.length,
        fields[0].values[0],
      ]);
    expect([series.times, await seen(0), await seen(1)]).toEqual([[0.5, 2], [[1, 1, 5]], [[3, 1, 7]]]);
  });

  test('without pointers the solutions are the steps in order, and without steps they are all read', async () => {
    const zone = structured('z', [2], line(1), at('a', 7), at('b', 5));
    expect(fieldsOf((await read(tree([1, 3], [steps, zone]), { step: 1 })).blocks[0])).toEqual({ p: [5, 5] });
    expect(fieldsOf((await read(tree([1, 3], zone))).blocks[0])).toEqual({ p: [7, 7], 'p (b)': [5, 5] });
  });
});

test('one base is read, and another can be chosen', async () => {
  const nodes = [
    ...TWO_BLOCKS,
    node('Skin', 'CGNSBase_t', integers(2, 3), structured('wall', [2, 2], grid([2, 2, 1]))),
  ];
  expect(await read(nodes)).toMatchObject({
    blocks: [{}, {}],
    notes: ['Only the first of the bases "Base", "Skin" is read'],
  });
  expect((await read(nodes, { base: 'Skin' })).blocks).toMatchObject([{ name: 'wall', size: [2, 2, 1] }]);
  await expect(read(nodes, { base: 'Wake' })).rejects.toThrow('no base "Wake"; it has "Base", "Skin"');
});

test.each([
  [
    structured('z', [3, 3, 3], grid([2, 2, 2])),
    'at "/Base/z/GridCoordinates/CoordinateX": expected 27 coordinates, found 8',
  ],
  [structured('z', [999, 999, 999], grid([2, 2, 2])), 'the limit is 100000000', 'limit-exceeded'],
  [structured('z', [2, 2, 2]), 'expected GridCoordinates'],
  [
    unstructured(CUBE, 1, section('a', 10, 1, 1, [1, 2, 3, 9])),
    'in the section "a", in cell 0, expected a point below 8',
  ],
  [unstructured(CUBE, 1, section('a', 99, 1, 1, [1])), 'expected a type of element, found 99'],
  [unstructured(CUBE, 1, section('a', 23, 1, 1, [1, 7])), 'expected the number of a polygon, found 7'],
  [link('z', '', '/Base/z'), 'leads round in a circle'],
])('a bad zone is refused (%#)', (zone, message, code = 'malformed-file') =>
  expect(read(tree([3, 3], zone))).rejects.toMatchObject(refusal(code, message)),
);

test('HDF5 that is cut short is refused, and the library goes on working', async () => {
  const bytes = await hdf5(TWO_BLOCKS);
  await expect(readDataset(...given({ 'a.cgns': bytes.subarray(0, 5000) }))).rejects.toMatchObject(
    refusal('malformed-file', 'truncated file'),
  );
  expect((await readDataset(bytes)).blocks).toHaveLength(2);
});
