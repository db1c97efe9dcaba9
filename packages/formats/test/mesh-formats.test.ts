import { describe, expect, test } from 'vitest';
import {
  binaryStl,
  expectRefusal,
  file,
  OBJ,
  OBJ_SQUARE,
  pack,
  ply,
  read,
  readMesh,
  SQUARE,
  STL,
  TRIA,
  TRIANGLE,
} from './meshes.js';

describe('STL', () => {
  test('text has a group for each solid', async () => {
    expect(await readMesh(STL)).toMatchObject({
      positions: [...TRIANGLE, ...TRIANGLE, ...TRIANGLE],
      cells: { count: 3, connectivity: [0, 1, 2, 3, 4, 5, 6, 7, 8], types: 5, offsets: 3 },
      groups: [
        { name: 'left wing', first: 0, count: 2 },
        { name: 'solid 2', first: 2, count: 1 },
      ],
    });
  });

  test('decimal commas and normals that are not numbers change nothing', async () => {
    expect(await read(STL.replaceAll('.', ',').replace('0 0 1', '-nan(ind) 1.#QNAN0 inf'))).toEqual(await read(STL));
  });

  test.each([
    ['a title that starts with solid', binaryStl('solid part\nfacet', [0, 0])],
    ['trailing bytes', file(binaryStl('part', [0, 0]), new Uint8Array(100))],
    ['a count that was never filled in', binaryStl('part', [0, 0], 0)],
  ])('binary may have %s', async (_, bytes) => {
    const mesh = await readMesh(bytes);
    expect(mesh.positions).toEqual([...TRIANGLE, ...TRIANGLE]);
    expect(mesh.cellColors).toBeUndefined();
  });

  test('facet colours follow either convention', async () => {
    const colors = async (title) => (await readMesh(binaryStl(title, [0x801f, 0x001f]))).cellColors;
    expect(await colors('VisCAM')).toEqual([0, 0, 255, 255, 200, 200, 200, 255]);
    expect(await colors('COLOR=ABCD')).toEqual([65, 66, 67, 255, 255, 0, 0, 255]);
  });

  test.each([
    [STL.slice(0, STL.indexOf('endsolid')), 'line 15: expected "facet" or "endsolid", but the file ends'],
    [STL.replace('1.5 2', '1.5 x'), 'line 6: expected a coordinate, found "x"'],
    [STL.replace('1.5 2', '1.5 1e999'), 'line 6: expected a finite coordinate'],
    [binaryStl('solid', [0, 0], 4e9), 'byte 84: expected 200000000000 bytes for 4000000000 facets'],
    [binaryStl('part', [0, 0], 1), 'counts 1 facets, but the file holds 2', 'ambiguous-file'],
    [binaryStl('part', [0, 0]).fill(255, 150, 154), 'byte 150: expected a finite coordinate, found NaN'],
    ['solid a\nendsolid a', 'has no points'],
  ])('refuses a bad file (%#)', (content, message, code = undefined) => expectRefusal(content, message, code));
});

describe('OBJ', () => {
  test('has cells of each kind, groups, and a copy of a vertex for each further normal', async () => {
    const up = [0, 0, 1];
    expect(await readMesh(OBJ)).toMatchObject({
      positions: [...SQUARE, ...SQUARE.slice(0, 6)],
      normals: [...up, ...up, ...up, ...up, 0, 1, 0, 0, 1, 0],
      cells: { connectivity: [0, 1, 2, 3, 4, 5, 2, 0, 1, 2, 3], types: [9, 5, 4, 1], offsets: [0, 4, 7, 10, 11] },
      groups: [
        { name: '1 / 2', first: 0, count: 1 },
        { name: '1 / 3', first: 1, count: 3 },
      ],
    });
  });

  test('lines may continue, and faces may come first', async () => {
    const { cells } = await readMesh(`f 1 2\\\r\n 3 \\ \n4 # quad\n${OBJ_SQUARE}`);
    expect(cells).toEqual({ count: 1, connectivity: [0, 1, 2, 3], types: 9, offsets: 4 });
  });

  test('vertex colours are fractions or bytes, and a weight is no colour', async () => {
    expect((await readMesh('v 0 0 0 1\nv 1 0 0 1 0.2 0')).colors).toEqual([200, 200, 200, 255, 255, 51, 0, 255]);
    expect((await readMesh('v 1 0 0 255 51 1 255')).colors).toEqual([255, 51, 1, 255]);
  });

  test('normals are dropped unless every face has them', async () => {
    expect((await readMesh(`${OBJ}f 1 2 3`)).normals).toBeUndefined();
  });

  test.each([
    ['f 1 2 5\nf 1 2 3', 'line 5: expected a vertex number up to 4, found "5"'],
    ['f 0 1 2', 'line 5: expected a vertex number, from 1 or back from -1, found "0"'],
    ['f -5 1 2', 'found "-5"'],
    ['f 1 2.5 3', 'expected a corner such as 1, 1/2 or 1/2/3, found "2.5"'],
    ['vn 0 0 1\nf 1//2 2//1 3//1', 'line 6: expected a normal number up to 1'],
    ['v 1 2\nv 1 2 3', 'line 5: expected 3 numbers, but the line ends after 2'],
    ['f 1 2', 'the file ends after 2'],
    ['1 2 3', 'expected a statement of OBJ'],
  ])('refuses %j', (text, message) => expectRefusal(OBJ_SQUARE + text, message));
});

describe('PLY', () => {
  test.each(['ascii', 'binary_little_endian', 'binary_big_endian'])('%s has every part', async (encoding) => {
    const grey = [200, 200, 200, 255];
    expect(await readMesh(ply(encoding))).toEqual({
      name: 'mesh',
      positions: SQUARE,
      normals: Array(4).fill([0, 0, 1]).flat(),
      colors: [0, 64, 128, 191].flatMap((blue) => [255, 0, blue, 255]),
      cellColors: [1, 2, 3, 255, 1, 2, 3, 255, ...grey, ...grey, ...grey],
      cells: {
        count: 5,
        connectivity: [0, 1, 2, 3, 0, 1, 2, 0, 1, 3, 2, 1, 2, 3, 3, 0],
        types: [9, 5, 6, 6, 3],
        offsets: [0, 4, 7, 11, 14, 16],
      },
      groups: [
        { name: 'face', first: 0, count: 2 },
        { name: 'tristrips', first: 2, count: 2 },
        { name: 'edge', first: 4, count: 1 },
      ],
      fields: [
        { name: 'heat', location: 'point', components: 1, values: [0, -1, -2, -3] },
        { name: 'part', location: 'cell', components: 1, values: [2570, -5, NaN, NaN, NaN] },
      ],
    });
  });

  const header = (encoding, count, more = '') =>
    `ply\nformat ${encoding} 1.0\nelement vertex ${count}\nproperty uchar x\nproperty uchar y\nproperty uchar z\n${more}end_header\n`;

  test.each(['\n', '\r\n', '\r'])('binary data may start with a line feed after %j', async (end) => {
    const bytes = file(header('binary_big_endian', 1).replaceAll('\n', end), pack('u8', [10, 13, 35]));
    expect((await readMesh(bytes)).positions).toEqual([10, 13, 35]);
  });

  test('a point cloud loses the points that the scanner missed', async () => {
    const { description, meshes } = await read(`${header('ascii', 2, 'property float t\n')}nan nan nan 1\n1 2 3 4\n`);
    expect(description).toContain('without 1 points');
    expect(meshes[0]).toMatchObject({ positions: [1, 2, 3], cells: { count: 0 }, fields: [{ values: [4] }] });
  });

  const faces = 'element face 1\nproperty list uchar int vertex_indices\n';
  test.each([
    [`${header('ascii', 9e7)}1 2 3`, 'expected 270000000 numbers for 90000000 vertex records'],
    [`${header('binary_big_endian', 9e7)}abc`, 'expected 270000000 bytes'],
    [`${header('ascii', 1)}1 2 3\n4 5 6`, 'line 9: expected the end of the file'],
    [`${header('ascii', 1, faces)}1 2 3\n3 0 0 1`, 'line 11: expected a vertex number from 0 to 0, found 1'],
    [`${header('ascii', 1, faces)}1 2 3\n3 0 0`, 'line 11: expected a number, but the file ends'],
    [header('ascii', 1, 'property half w\n'), 'line 7: expected a type such as float or uchar, found "half"'],
    ['ply\nformat ascii 1.0\n', 'but the file ends'],
  ])('refuses a bad file (%#)', (text, message) => expectRefusal(text, message));
});

describe('GridPro surfaces', () => {
  test('have nodes from 1, and groups', async () => {
    expect(await readMesh(TRIA)).toMatchObject({
      positions: SQUARE,
      cells: { connectivity: [0, 1, 2, 0, 2, 3], types: 5 },
      groups: [
        { name: 'group 7', first: 0, count: 1 },
        { name: 'group 0', first: 1, count: 1 },
      ],
      fields: [{ name: 'group', location: 'cell', values: [7, 0] }],
    });
  });

  test('are told from Plot3D, whose sizes look like nodes', async () => {
    const start = '3\n1 1 1\n2 1 1\n1 2 1\n';
    expect((await read(`${start}1\n1 2 3 0\n`)).format).toBe('tria');
    expect((await read(`${start}${'0.5\n'.repeat(15)}`)).format).toBe('plot3d');
  });

  test.each([
    [TRIA.replace('1 3 4', '1 3 5'), 'line 8: expected a node number from 1 to 4, found 5'],
    [TRIA.slice(0, -8), 'expected 8 numbers for 2 triangles'],
    [`${TRIA}1 2 3 0`, 'line 9: expected the end of the file'],
  ])('refuse a bad file (%#)', (text, message) => expectRefusal(text, message));
});
