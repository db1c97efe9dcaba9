// Kinds of fault, each tried on every reader that it can reach.
import { describe, expect, test } from 'vitest';
import { fieldRange, readDataset, readDatasets, summarize, toEntities } from '../src/index.js';
import { adf, coordinates, structured, tree } from './cgns-files.js';
import { bytesOf, fieldsOf, named, readFiles, refusal } from './given.js';
import { box, pipe, writeGridPro, writePlot3d } from './grids.js';
import { binaryStl, file, OBJ_SQUARE, pack, ply, polydata, STL, TRIA, VTK_POINTS, vtk } from './meshes.js';
import { writeGrid, writeSolution } from './plot3d-files.js';
import { GMSH_2, SU2, TECPLOT } from './solver-texts.js';
import { volume, volumePiece, vtkXml } from './vtk-xml-files.js';

const read = (content, options = {}) => readFiles({ a: content }, options);
const geometryOf = async (content) => {
  const { blocks, meshes } = await read(content);
  return { blocks, meshes };
};
const decode = (bytes) => new TextDecoder().decode(bytes);
const TRIANGLE = `${OBJ_SQUARE}f 1 2 3\n`;
const PLY = (properties, rows) =>
  `ply\nformat ascii 1.0\nelement vertex 3\n${`x y z ${properties}`.trim().replace(/\S+ ?/g, 'property float $&\n')}element face 1\nproperty list uchar int vertex_indices\nend_header\n0 0 0 ${rows}\n1.5 0 0 ${rows}\n0 2 0 ${rows}\n3 0 1 2\n`;
const LEGACY = decode(vtk(false, 'DATASET POLYDATA', ...VTK_POINTS, 'POLYGONS 1 4\n3 0 1 2'));
const TEXTS = {
  plot3d: '1\n2 2\n0.0 1.5 0.0 1.5\n0.0 0.0 2.5 2.5\n',
  gridpro: writeGridPro([pipe([3, 3, 2])]),
  tria: TRIA,
  stl: STL,
  obj: TRIANGLE,
  ply: PLY('', ''),
  vtk: LEGACY,
  'vtk-xml': decode(volume()),
  gmsh: GMSH_2,
  su2: SU2,
  tecplot: TECPLOT,
};

describe.each(Object.entries(TEXTS))('%s', (format, text) => {
  test('decimal commas are decimal', async () => {
    const commas = text.replace(/^(?!.*(Version|format|xml|2\.2 0 8)).*$/gm, (line) =>
      line.replace(/(\d)\.(\d)/g, '$1,$2'),
    );
    expect(commas).not.toBe(text);
    expect(await geometryOf(commas)).toEqual(await geometryOf(text));
  });

  test('UTF-16 needs no mark', async () => {
    const little = Buffer.from(text, 'utf16le');
    for (const bytes of [little, Buffer.from(little).swap16()]) expect(await read(bytes)).toEqual(await read(text));
  });

  test('words may follow the data', async () => {
    expect(await geometryOf(`${text}Written by hand on 3 May\n`)).toEqual(await geometryOf(text));
  });

  test('two files joined, with a byte-order mark between, give both or a message', async () => {
    const [one, outcome] = [
      await readDataset(bytesOf(text)),
      await readDataset(bytesOf(`${text}\ufeff${text}`)).catch((error) => error),
    ];
    if (['plot3d', 'gridpro', 'stl', 'tecplot'].includes(format)) {
      expect(summarize(outcome)).toMatchObject({ points: 2 * summarize(one).points, bounds: summarize(one).bounds });
    } else expect(outcome.message).toMatch(/a second file starts here|expected the end of the file/);
  });
});

describe('files joined end to end', () => {
  test.each([true, false])('Plot3D grids keep their nodes in order (counted: %s)', async (counted) => {
    const blocks = [pipe([4, 3, 3]), pipe([3, 5, 2], { shift: 1 })];
    const text = blocks.map((block) => writePlot3d([block], { counted, perLine: 3 })).join('');
    expect((await readDataset(bytesOf(text))).blocks).toEqual(blocks);
  });

  const cgns = adf(tree([3, 3], structured('z', [2, 2, 2], coordinates(box([2, 2, 2]).positions))));
  test.each([binaryStl('a', [0, 0]), ply('binary_big_endian'), polydata(true), volume({ format: 'raw' }), cgns])(
    'binary ones are refused (%#)',
    (bytes) =>
      expect(read(file(bytes, bytes))).rejects.toMatchObject(refusal('malformed-file', 'a second file starts here')),
  );

  test('a mark before a vertex loses nothing', async () => {
    expect(await read(TRIANGLE.replace('\nv', '\n\ufeffv'))).toEqual(await read(TRIANGLE));
  });
});

describe('placeholders', () => {
  test.each([
    binaryStl('COLOR=', [0, 0]),
    binaryStl('a', [0x8000, 0x8000]),
    PLY('red green blue nx ny nz', '0 0 0 0 0 0'),
    TRIANGLE.replace(/^v.*/gm, '$& 0 0 0').replace('f 1 2 3', 'vn 0 0 0\nf 1//1 2//1 3//1'),
    `${LEGACY}POINT_DATA 4\nNORMALS n float\n12*0`,
    `newmtl a\nKd 0 0 0\nmap_Kd a.png\nusemtl a\n${TRIANGLE}`,
  ])('are no colours or normals (%#)', async (content) => {
    const [{ colors, cellColors, normals }] = (await read(content)).meshes;
    expect([colors, cellColors, normals]).toEqual([undefined, undefined, undefined]);
  });

  test('colours that are all transparent are opaque, and a lone normal of zero is made from its face', async () => {
    const [{ colors, normals }] = (
      await read(PLY('red green blue alpha nx ny nz', '1 0 0 0 0 1 0').replace('0 1 0\n', '0 0 0\n'))
    ).meshes;
    expect([colors.slice(0, 4), normals]).toEqual([
      [255, 0, 0, 255],
      [0, 0, 1, 0, 1, 0, 0, 1, 0],
    ]);
  });
});

describe('hidden cells are not drawn, and are in no range', () => {
  const image = ['DATASET STRUCTURED_POINTS', 'DIMENSIONS 3 2 1'];
  const cellData = ['CELL_DATA 2', 'FIELD f 2', 'id 1 2 int\n99 1', 'vtkGhostType 1 2 unsigned_char\n32 0'];
  const pointData = ['POINT_DATA 6', 'SCALARS id int\n99 1 1 1 1 1'];
  test.each([
    [vtk(false, ...image, ...cellData), 4, 1],
    [vtk(false, ...image, 'BLANKING 6 unsigned_char\n0 1 1 1 1 1', ...pointData), 4, 1],
    [vtk(false, ...image, ...pointData, 'SCALARS vtkGhostType unsigned_char\n2 0 0 0 0 0'), 4, 1],
    [vtk(false, 'DATASET POLYDATA', ...VTK_POINTS, 'POLYGONS 2 8\n3 0 1 2 3 0 2 3', ...cellData), 3, 1],
    [vtkXml('UnstructuredGrid', (array) => volumePiece(array, 0, array('vtkGhostType', 'u8', [32, 0]))), 3, 65535],
  ])('%#', async (bytes, corners, value) => {
    const dataset = await readDataset(bytes, { fields: ['id'] });
    expect(toEntities(dataset).map(({ options }) => options.indices.length)).toEqual([corners]);
    expect([fieldRange(dataset, 'id'), summarize(dataset).fields[0].range]).toEqual([
      [value, value],
      [value, value],
    ]);
  });
});

test.each([
  ['NaN', NaN],
  ['-1.#IND00', NaN],
  ['-Infinity', -Infinity],
  ['2.5D+1', 25],
  ['0.25+002', 25],
])('every reader takes %s', async (word, value) => {
  const outcomes = [
    await readFiles({ grid: TEXTS.plot3d, functions: `1\n2 2 1\n${word} 1.5 2 3` }),
    await read(`${LEGACY}POINT_DATA 4\nSCALARS s double\n${word} 1 2 3`),
    await read(PLY('s', '1').replace('0 0 0 1', `0 0 0 ${word}`)),
    await read(TEXTS['vtk-xml'].replace('\n0 -2', `\n${word} -2`)),
    await read(TECPLOT.replace('0 0 1\n', `0 0 ${word}\n`)),
    await read(`${GMSH_2}$NodeData\n0\n0\n3\n0\n1\n2\n10 ${word}\n20 1\n$EndNodeData`),
  ];
  expect(outcomes.map(({ blocks, meshes }) => [...blocks, ...meshes][0].fields[0].values[0])).toEqual(
    Array(6).fill(value),
  );
});

test('a grid still needs finite coordinates', () =>
  expect(read(TEXTS.plot3d.replace('2.5', 'NaN'))).rejects.toThrow('line 4: expected a finite coordinate, found NaN'));

describe('harmless oddities', () => {
  test.each([
    [TRIANGLE, `newmtl a\nKa 1 1 1\n${TRIANGLE}`],
    [TRIANGLE, `$ a remark\n${TRIANGLE}`],
    [
      STL,
      STL.replaceAll('endloop', 'end loop').replaceAll('endfacet', 'end facet').replaceAll('outer loop', 'outerloop'),
    ],
    [TEXTS.ply, TEXTS.ply.replace('end_header', 'end header')],
    [LEGACY, LEGACY.replace('DATASET POLYDATA', 'ASCII\nDATASET POLYDATA\nDATASET POLYDATA')],
    [
      `${LEGACY}CELL_DATA 1\nVECTORS v int\n1 2 3`,
      `${LEGACY}CELL DATA 1\nCELL_DATA 1\nVECTORS v int\nLOOKUP TABLE default\n1 2 3\nLOOKUP_TABLE default\nEND`,
    ],
  ])('read like the clean file (%#)', async (clean, odd) =>
    expect(await geometryOf(odd)).toEqual(await geometryOf(clean)),
  );

  test('an array may be named #id, between comments', async () => {
    const { meshes } = await read(`${LEGACY}CELL_DATA 1\nSCALARS #id int\n7\nFIELD f 1\n# a note\n#cells 1 1 int\n8`);
    expect(fieldsOf(meshes[0])).toEqual({ '#id': [7], '#cells': [8] });
  });

  test.each([`${LEGACY}POLYGON 1 4\n3 0 2 3`, `${LEGACY}3 0 2 3`, `${TEXTS.gridpro}block two\n${TEXTS.gridpro}`])(
    'but data is never passed over (%#)',
    (text) => expect(read(text)).rejects.toMatchObject({ code: 'malformed-file' }),
  );
});

describe('fields with no meaning are left out, with the reason', () => {
  test('those that need a missing energy', async () => {
    const files = { grid: TEXTS.plot3d, q: '1\n2 2\n1 0 0 0\n4*1.0 8*2 4*0' };
    const { blocks, omittedFields } = await readFiles(files);
    expect(Object.keys(fieldsOf(blocks[0]))).toEqual(['Density', 'Momentum', 'StagnationEnergy', 'Velocity']);
    expect(omittedFields).toEqual(
      ['Pressure', 'MachNumber'].map((name) => ({ name, reason: expect.stringContaining('energy, which is 0') })),
    );
    await expect(readFiles(files, { fields: ['MachNumber'] })).rejects.toThrow(
      '"MachNumber" is left out: it follows from the energy',
    );
  });

  test('those without a finite value', async () => {
    expect(await read(PLY('s', 'nan'))).toMatchObject({ meshes: [{ fields: [] }], omittedFields: [{ name: 's' }] });
  });
});

describe('messages', () => {
  test.each([{}, { text: true }])('blame a cut grid, not the solution given before it (%j)', (dialect) => {
    const blocks = [pipe([4, 3, 3])];
    const files = { flow: writeSolution(blocks, dialect), grid: writeGrid(blocks, dialect).subarray(0, 310) };
    return expect(readDatasets(named(files))).rejects.toThrow(/^grid, .*the file ends/);
  });

  test.each([
    ['a', file('#!TDV112', pack('i32', [1, 0])), 'binary Tecplot'],
    ['a', file('CDF\x02', pack('i32', [0, 10])), 'NetCDF'],
    ['a.msh', '(0 "Grid")\n(2 3)', "Fluent's mesh"],
    ['a.stl', 'version https://git-lfs.github.com/spec/v1', 'a pointer of Git LFS'],
    ['a', 'ISO-10303-21;', 'STEP'],
    ['a', '<?xml version="1.0"?><Xdmf>', 'XDMF'],
    ['a.b8.ugrid', pack('i32', [9, 8, 7, 6, 5]), "AFLR's UGRID"],
  ])('call another format by its name (%#)', (name, content, title) =>
    expect(readFiles({ [name]: content })).rejects.toMatchObject(refusal('unknown-format', `${name} is ${title}`)),
  );
});

describe('materials', () => {
  const obj = `mtllib my paints.mtl b.mtl\n${OBJ_SQUARE}f 1 2 3\nusemtl red glass\nf 1 3 4\nusemtl blue\nf 2 3 4\n`;

  test('colour the faces that use them', async () => {
    const files = {
      'a.obj': obj,
      'My Paints.mtl': 'newmtl red glass\nKd 1 0 0\nd 0.2\nTr 0.9',
      'b.mtl': 'newmtl blue\nKd 0 0 0,4\nd 0',
    };
    expect((await readFiles(files)).meshes[0].cellColors).toEqual([200, 200, 200, 255, 255, 0, 0, 51, 0, 0, 102, 255]);
    expect(await readDatasets(named(files).reverse())).toMatchObject([
      { name: 'a.obj', companions: ['My Paints.mtl', 'b.mtl'] },
    ]);
  });

  test('that are missing are named, and the mesh is read', async () => {
    expect((await read(obj)).notes).toEqual([
      expect.stringContaining('"my paints.mtl"'),
      expect.stringContaining('"b.mtl"'),
    ]);
  });
});
