import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { unpackXz } from '../src/compression/xz.js';
import { readDataset, readDatasets, toEntities } from '../src/index.js';
import { fieldsOf, given, named, readFiles, refusal } from './given.js';
import { pack, SQUARE } from './meshes.js';
import { listing, TETRAHEDRON, volume, volumePiece, vtkXml } from './vtk-xml-files.js';
import { PACKED_SQUARE, PACKED_SQUARES, squares } from './xz-samples.js';

const read = (content, options = {}) => readFiles({ 'a.vtu': content }, options);
const edited = (bytes, from, to) => Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

describe('encodings', () => {
  const dialects = fc.record({
    format: fc.constantFrom('ascii', 'binary', 'raw', 'base64'),
    compressor: fc.constantFrom('', 'ZLib', 'LZ4'),
    header: fc.constantFrom('u32', 'u64'),
    little: fc.boolean(),
  });

  test('each gives the same mesh', () =>
    fc.assert(
      fc.asyncProperty(dialects, async (dialect) => {
        const [mesh] = (await read(volume(dialect))).meshes;
        expect(mesh).toMatchObject({
          positions: TETRAHEDRON,
          cells: { connectivity: [0, 1, 2, 3, 0, 2, 1], types: [10, 5], offsets: [0, 4, 7] },
        });
        expect(fieldsOf(mesh)).toEqual({ p: [0, -2, 2 ** 40, 4], id: [7, 65535] });
      }),
      { seed: 1, numRuns: 150 },
    ));

  const cloud = (compressor, packed) => {
    const data = Buffer.concat([pack('u32', [1, 48, 0, packed.length], true), packed]).toString('base64');
    const points = `<Points><DataArray type="Float32" format="binary">${data.replace(/.{7}/g, '$&\r\n ')}</DataArray></Points>`;
    return vtkXml('PolyData', () => `<Piece NumberOfPoints="4">${points}</Piece>`, { compressor });
  };

  test('LZMA, in base64 that is broken into lines', async () => {
    expect((await read(cloud('LZMA', PACKED_SQUARE))).meshes[0].positions).toEqual(SQUARE);
    await expect(read(cloud('LZMA', PACKED_SQUARE.with(40, 1)))).rejects.toMatchObject(
      refusal('malformed-file', 'LZMA'),
    );
  });

  test('LZMA of several chunks, with every kind of match', () => {
    const text = squares();
    expect(new TextDecoder().decode(unpackXz(PACKED_SQUARES, text.length)) === text).toBe(true);
  });

  test('LZ4 with matches, and one that reaches before the start', async () => {
    // One float, 39 bytes that repeat it, and five last literals.
    const one = [...pack('f32', [1], true)];
    const block = (distance) => Buffer.from([0x4f, ...one, distance, 0, 20, 0x50, one[3], ...one]);
    expect((await read(cloud('LZ4', block(4)))).meshes[0].positions).toEqual(Array(12).fill(1));
    await expect(read(cloud('LZ4', block(9)))).rejects.toMatchObject(refusal('malformed-file', 'LZ4'));
  });
});

describe('kinds', () => {
  test('polydata numbers its cells by kind, and has its active normals and colours', async () => {
    const lists = (array, name, offsets, points) =>
      `<${name}>${array('offsets', 'i32', offsets)}${array('connectivity', 'i32', points)}</${name}>`;
    const up = [0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1];
    const body = (array) => `<Piece NumberOfPoints="4" NumberOfPolys="1" NumberOfLines="1">
      <PointData Normals="n">${array('n', 'f32', up, 3)}<Array type="String" Name="label" format="ascii">97 0</Array></PointData>
      <CellData Scalars="a &lt;b&#62;">${array('a &lt;b&#62;', 'u8', [9, 8, 7, 1, 2, 3], 3)}</CellData>
      <Points>${array('', 'f64', SQUARE, 3)}</Points>${lists(array, 'Polys', [4], [0, 1, 2, 3])}${lists(array, 'Lines', [2], [0, 2])}</Piece>`;
    expect(await read(vtkXml('PolyData', body))).toMatchObject({
      meshes: [
        {
          normals: up,
          cellColors: [9, 8, 7, 255, 1, 2, 3, 255],
          cells: { types: [3, 9] },
          fields: [{ name: 'n' }, { name: 'a <b>' }],
        },
      ],
      omittedFields: [{ name: 'label' }],
    });
  });

  const faces = [
    [0, 1, 3],
    [1, 2, 3],
    [2, 0, 3],
    [0, 2, 1],
  ];
  const stream = [4, ...faces.flatMap((face) => [3, ...face])];
  test.each([
    { faces: stream, faceoffsets: [17, -1] },
    {
      face_connectivity: faces.flat(),
      face_offsets: [3, 6, 9, 12],
      polyhedron_to_faces: [0, 1, 2, 3],
      polyhedron_offsets: [4, 4],
    },
  ])('a polyhedron has its faces, in either layout (%#)', async (arrays) => {
    const body = (array) => {
      const more = Object.entries(arrays).map(([name, numbers]) => array(name, 'i64', numbers));
      return volumePiece(array)
        .replace('10 5', '42 5')
        .replace('</Cells>', `${more.join('')}</Cells>`);
    };
    expect((await read(vtkXml('UnstructuredGrid', body))).meshes[0].cells).toMatchObject({
      connectivity: [...stream, 0, 2, 1],
      offsets: [0, 17, 20],
    });
  });

  const nodes = [1, 2, 3, 1.5, 2, 3, 1, 5, 3, 1.5, 5, 3];
  test.each([
    ['ImageData', 'Origin="0 2 3" Spacing="0.5 3 1"', () => ''],
    ['ImageData', 'Origin="0 2 3" Spacing="-0.5 3 1" Direction="-1 0 0 0 1 0 0 0 1"', () => ''],
    [
      'RectilinearGrid',
      '',
      (array) => `<Coordinates>${[[1, 1.5], [2, 5], [3]].map((axis) => array('', 'f32', axis)).join('')}</Coordinates>`,
    ],
    ['StructuredGrid', '', (array) => `<Points>${array('', 'f64', nodes, 3)}</Points>`],
  ])('%s is a block (%#)', async (type, attributes, geometry) => {
    const body = (array) =>
      `<Piece Extent="2 3 0 1 0 0"><CellData>${array('c', 'i8', [-1])}</CellData>${geometry(array)}</Piece>`;
    expect((await read(vtkXml(type, body, { attributes }))).blocks).toEqual([
      { size: [2, 2, 1], positions: nodes, fields: [{ name: 'c', location: 'cell', components: 1, values: [-1] }] },
    ]);
  });
});

describe('files that name others', () => {
  const parallel = listing('PUnstructuredGrid', '<Piece Source="parts/0.vtu"/><Piece Source="parts\\1.vtu"/>');

  test('the pieces of a mesh are joined, also when only base names are given', async () => {
    const { meshes } = await readFiles({
      'a.pvtu': parallel,
      '0.vtu': volume(),
      'parts/1.vtu': volume({ format: 'raw' }, 9),
    });
    expect(meshes).toMatchObject([{ cells: { connectivity: [0, 1, 2, 3, 0, 2, 1, 4, 5, 6, 7, 4, 6, 5] } }]);
    expect([meshes[0].positions[12], fieldsOf(meshes[0]).p[4]]).toEqual([9, 9]);
  });

  const strip = (first, last, values, ghosts) =>
    vtkXml(
      'ImageData',
      (array) =>
        `<Piece Extent="${first} ${last} 0 1 0 0"><CellData>${array('c', 'f32', values)}${array('vtkGhostType', 'u8', ghosts)}</CellData></Piece>`,
    );
  const image = listing('PImageData', '<Piece Source="0.vti"/><Piece Source="1.vti"/>');

  test('the pieces of a grid make one block, in which ghosts give way', async () => {
    const { blocks } = await readFiles({
      'a.pvti': image,
      '0.vti': strip(0, 2, [1, 99], [0, 1]),
      '1.vti': strip(0, 3, [99, 2, 3], [1, 0, 0]),
    });
    expect(blocks).toMatchObject([{ size: [4, 2, 1], fields: [{ values: [1, 2, 3] }, { values: [0, 0, 0] }] }]);
    expect(blocks[0].hiddenCells).toBeUndefined();
  });

  test('a gap between pieces is hidden', async () => {
    const { blocks } = await readFiles({
      'a.pvti': image,
      '0.vti': strip(0, 1, [1], [0]),
      '1.vti': strip(2, 3, [3], [0]),
    });
    expect(blocks).toMatchObject([{ hiddenCells: [0, 1, 0], fields: [{ values: [1, NaN, 3] }, {}] }]);
  });

  const blocks = listing(
    'vtkMultiBlockDataSet',
    '<DataSet name="fluid" file="a/in.vtu"/><Block name="walls"><DataSet/><DataSet file="b/in.vtu"/></Block>',
  );
  const tree = { 'run/a.vtm': blocks, 'run/b/in.vtu': volume({}, 9), 'run/a/in.vtu': volume() };

  test('the blocks of a .vtm name the entities, and folders tell files apart', async () => {
    const dataset = await readDataset(...given(tree));
    expect(toEntities(dataset).map(({ options }) => [options.name, options.positions[0]])).toEqual([
      ['fluid', 0],
      ['walls / in', 9],
    ]);
  });

  test('a drop in any order is one dataset', async () => {
    const opened = await readDatasets(named(tree).reverse());
    expect(opened).toMatchObject([
      { name: 'run/a.vtm', companions: ['run/a/in.vtu', 'run/b/in.vtu'], dataset: { meshes: [{}, {}] } },
    ]);
  });

  test.each([
    [{ 'a.pvtu': parallel, '0.vtu': volume() }, 'wrong-usage', '1.vtu", which is not among the files given'],
    [{ 'a.vtm': blocks, 'a/in.vtu': volume() }, 'wrong-usage', 'a.vtm names "b/in.vtu"'],
    [{ 'a.vtm': blocks, 'in.vtu': volume() }, 'ambiguous-file', 'give the files names with their folders'],
    [{ 'a.pvti': image, '0.vti': volume() }, 'mismatch', '0.vti is no ImageData'],
    [{ 'a.pvtu': parallel, '0.vtu': volume().subarray(0, 300) }, 'malformed-file', 'parts/0.vtu, byte'],
    [
      { 'a.vtm': blocks, 'a/in.vtu': listing('Collection', '<DataSet file="in.vtu"/>') },
      'malformed-file',
      'leads back to it',
    ],
  ])('a fault names its file (%#)', (files, code, message) =>
    expect(readFiles(files)).rejects.toMatchObject(refusal(code, message)),
  );
});

test('entities are never expanded', async () => {
  const doctype =
    '<!DOCTYPE a [<!ENTITY b "x>y"><!ENTITY c "&b;&b;"><!ENTITY d SYSTEM "secret.txt">]>\n<!-- <Piece> -->';
  const bytes = edited(edited(volume(), '<VTKFile', `${doctype}<VTKFile`), 'Name="p"', 'Name="&c;&d;"');
  expect((await read(bytes)).meshes[0].fields[0].name).toBe('&c;&d;');
});

test.each([
  [edited(volume(), '0 2 1', '0 2 4'), 'in cell 1, expected a point below 4, found 4'],
  [edited(volume(), '0 2 1', '0 2 -1'), 'in cell 1, expected a point below 4, found -1'],
  [edited(volume(), '4 7', '4 3'), 'in the array "offsets", expected numbers that rise'],
  [edited(volume(), '10 5', '12 5'), 'expected 8 points for type 12, found 4'],
  [edited(volume(), '1.5', 'nan'), 'expected a finite coordinate, found NaN'],
  [edited(volume(), '65535', 'many'), 'in the array "id", on its line 2, expected a number, found "many"'],
  [
    edited(volume({ format: 'raw' }), 'Points="4"', 'Points="90000000"'),
    'expected 1080000000 bytes for 270000000 numbers',
  ],
  [edited(volume(), 'Points="4"', 'Points="900000000"'), 'the limit is 100000000', 'limit-exceeded'],
  [edited(volume({ format: 'raw', compressor: 'ZLib' }), 'ZLib', 'Zstd'), 'vtkZstdDataCompressor', 'unsupported'],
  [
    edited(volume({ format: 'raw', compressor: 'ZLib' }), '\x14\0\0\0', '\0\0\0\x7f'),
    'expected sizes that zlib can have',
  ],
  [listing('vtkMultiBlockDataSet', '<Block>'.repeat(4000)), 'nested more than 100 deep', 'limit-exceeded'],
  [listing('HyperTreeGrid', ''), 'VTK XML of the kind "HyperTreeGrid"', 'unknown-format'],
  [listing('PolyData', '<Piece NumberOfPoints="0"/>'), 'has no points'],
])('a bad file is refused (%#)', (bytes, message, code = 'malformed-file') =>
  expect(read(bytes)).rejects.toMatchObject(refusal(code, message)),
);
