// Gmsh, SU2 and Tecplot.
import { describe, expect, test } from 'vitest';
import { readSeries } from '../src/index.js';
import { bytesOf, fieldsOf, readFiles, refusal } from './given.js';
import { file, pack } from './meshes.js';
import { GMSH_2, gmsh4, SU2, TECPLOT } from './solver-texts.js';
import { TETRAHEDRON } from './vtk-xml-files.js';

const read = (content, options = {}) => readFiles({ a: content }, options);
const refused = (content, message, code = 'malformed-file') =>
  expect(read(content)).rejects.toMatchObject(refusal(code, message));
const count = (length, first = 0) => Array.from({ length }, (_, at) => first + at);

describe('Gmsh', () => {
  const put = (type, ...numbers) => pack(type, numbers, true);
  const binary2 = file(
    [
      '$MeshFormat\n2.2 1 8\n',
      put('i32', 1),
      GMSH_2.slice(GMSH_2.indexOf('\n$EndMeshFormat'), GMSH_2.indexOf('10 0 0 0')),
    ],
    count(4).flatMap((node) => [put('i32', 10 * node + 10), put('f64', ...TETRAHEDRON.slice(3 * node, 3 * node + 3))]),
    [
      '\n$EndNodes\n$Elements\n3\n',
      put('i32', 2, 2, 2, 1, 1, 5, 10, 30, 20, 2, 2, 5, 10, 30, 20, 4, 1, 2, 3, 1, 9, 10, 20, 30, 40),
    ],
    '\n$EndElements\n',
  );
  const version40 = `${GMSH_2.slice(0, GMSH_2.indexOf('$Nodes')).replace('2.2', '4')}$Entities
0 0 1 1\n5 0 0 0 1 1 1 2 1 2 0\n9 0 0 0 1 1 1 1 1 0\n$EndEntities\n$Nodes\n1 4\n9 3 0 4\n10 0 0 0\n20 1.5 0 0\n30 0 2 0\n40 0 0 1
$EndNodes\n$Elements\n2 2\n5 2 2 1\n1 10 30 20\n9 3 4 1\n3 10 20 30 40\n$EndElements\n`;
  const farTags = GMSH_2.replaceAll('40', '4000000000');

  test.each([GMSH_2, binary2, version40, gmsh4(), gmsh4('little'), gmsh4('big'), farTags])(
    'each version gives the same mesh (%#)',
    async (content) => {
      expect((await read(content)).meshes).toMatchObject([
        {
          positions: TETRAHEDRON,
          cells: { types: [5, 10], connectivity: [0, 2, 1, 0, 1, 2, 3] },
          groups: [
            { name: 'floor, cold wall', first: 0, count: 1 },
            { name: 'fluid', first: 1, count: 1 },
          ],
        },
      ]);
    },
  );

  test.each([
    [11, 24, [...count(8), 9, 8]],
    [17, 25, [...count(9), 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15]],
    [18, 26, [0, 2, 1, 3, 5, 4, 7, 9, 6, 13, 14, 12, 8, 11, 10]],
    [19, 27, [...count(6), 8, 10, 6, 7, 9, 11, 12]],
  ])("type %i becomes VTK's %i, in its order", async (type, types, connectivity) => {
    const tags = count(connectivity.length, 1);
    const nodes = `$Nodes\n${tags.length}\n${tags.map((tag) => `${tag} 0 0 0\n`).join('')}$EndNodes`;
    const text = `$MeshFormat\n2.2 0 8\n$EndMeshFormat\n${nodes}\n$Elements\n1\n1 ${type} 0 ${tags.join(' ')}\n$EndElements`;
    expect((await read(text)).meshes[0].cells).toMatchObject({ types, connectivity });
  });

  const view = (section, name, time, step, ...rows) =>
    `$${section}\n1\n"${name}"\n1\n${time}\n3\n${step}\n1\n${rows.length}\n${rows.join('\n')}\n$End${section}\n`;

  test('views are fields, and their steps a series', async () => {
    const views = [
      view('NodeData', 'T', 0.5, 0, '40 1', '10 2'),
      view('ElementData', 'k', 0, 0, '3 9'),
      view('NodeData', 'T', 2, 1, '20 7'),
      view('ElementNodeData', 's', 0, 0, '3 4 1 2 3 6'),
    ];
    const text = GMSH_2 + views.join('');
    expect((await readSeries(bytesOf(text))).times).toEqual([0.5, 2]);
    expect(fieldsOf((await read(text)).meshes[0])).toEqual({ T: [2, NaN, NaN, 1], k: [9, 9], s: [3, 3] });
    expect(fieldsOf((await read(text, { step: 1 })).meshes[0])).toMatchObject({ T: [NaN, 7, NaN, NaN], k: [9, 9] });
  });

  test.each([
    [GMSH_2.replace('30 40', '30 41'), 'line 21: expected the tag of a node, found 41'],
    [GMSH_2.replace('3 4 2', '3 400 2'), 'expected a type of element, found 400'],
    [GMSH_2.replace('$Nodes\n4', '$Nodes\n90000000'), 'but the file ends before that'],
    [GMSH_2.replace('2.2', '3.0'), 'found version "3.0"', 'unsupported'],
  ])('a bad file is refused (%#)', refused);
});

describe('SU2', () => {
  const mesh = {
    positions: [0, 0, 0, 1.5, 0, 0, 1.5, 2, 0, 0, 2, 0, 3, 1, 0],
    cells: { types: [9, 5, 3, 3, 3], connectivity: [0, 1, 2, 3, 1, 4, 2, 3, 0, 1, 4, 4, 2] },
    groups: [
      { name: 'interior', count: 2 },
      { name: '1', count: 1 },
      { name: '2', count: 2 },
    ],
  };

  test('markers are groups, and deformation boxes are passed over', async () => {
    expect((await read(`${SU2}FFD_NBOX= 1\nFFD_CORNER_POINTS= 1\n0.5 1\nlower 3 0.5 0.5\n`)).meshes).toMatchObject([
      mesh,
    ]);
  });

  test('each zone is a mesh', async () => {
    expect((await read(`NZONE= 2\nIZONE= 1\n${SU2}IZONE= 2\n${SU2}`)).meshes).toMatchObject([
      { ...mesh, name: 'zone 1' },
      { ...mesh, name: 'zone 2' },
    ]);
  });

  test.each([
    [SU2.replace('5 1 4 2', '5 1 5 2'), 'in cell 1, expected a point below 5, found 5'],
    [SU2.replace('NELEM= 2', 'NELEM= 1'), 'line 7: expected a keyword'],
    [SU2.replace('9 0', '8 0'), 'line 6: expected a type of element'],
    [SU2.replace('NPOIN= 5', 'NPOIN= 90000000'), 'but the file ends before that'],
    [`NZONE= 2\n${SU2}`, 'expected 2 zones'],
  ])('a bad file is refused (%#)', (text, message) => refused(text, message));
});

describe('Tecplot', () => {
  test('an ordered zone is a block, and one of elements a mesh', async () => {
    expect(await read(TECPLOT)).toMatchObject({
      blocks: [
        {
          name: '1',
          size: [2, 2, 1],
          positions: [0, 0, 0, 1.5, 0, 0, 0, 2, 0, 1.5, 2, 0],
          fields: [{ name: 'P', values: [1, 2, 3, 4] }],
        },
      ],
      meshes: [
        {
          positions: [2, 0, 0, 3, 0, 0, 2, 1.5, 0],
          cells: { connectivity: [0, 1, 2] },
          fields: [{ location: 'cell', values: [7] }],
        },
      ],
    });
  });

  test.each([
    'variables=x,y,p\nzone i=2 f=point\n0 1 5\n2 3 6',
    'VARIABLES = "p" "Y [m]"\n"x/c"\nZONE\nI = 2, DATAPACKING = BLOCK DT=(SINGLE SINGLE)\nAUXDATA a="1 = 2"\n5, 6, 1 3 0 2',
    'DATASETAUXDATA a="b"\nVARIABLES=\'X\' \'Y\' \'p\'\nTEXT X=1, T="zone"\nZONE T="a \\"b\\" c"\n0 1 5\n2 3 6\nGEOMETRY T=LINE\n1\n2\n0 0\n1 1',
    'VARIABLES = X Y p\n0 1 5\n2 3 6\n',
  ])('headers as people write them (%#)', async (text) => {
    expect((await read(text)).blocks).toMatchObject([
      { positions: [0, 1, 0, 2, 3, 0], fields: [{ name: 'p', values: [5, 6] }] },
    ]);
  });

  test('components make a vector, and coordinates without such names are noted', async () => {
    const { blocks, notes } = await read('VARIABLES= a b U V "X Force" "Y Force"\nZONE I=1\n1 2 3 4 5 6');
    expect(fieldsOf(blocks[0])).toMatchObject({ U: [3], Velocity: [3, 4, 0], Force: [5, 6, 0] });
    expect(notes).toEqual(['The variables "a", "b" are taken as the coordinates']);
  });

  test('steps share their grid and elements, and a static zone is in each', async () => {
    const header = (time) => `ZONE N=3 E=1 ZONETYPE=FETRIANGLE STRANDID=1 SOLUTIONTIME=${time}`;
    const shared = 'VARSHARELIST=([1-2]) CONNECTIVITYSHAREZONE=2';
    const text = `VARIABLES=X Y P Q\nZONE I=1 STRANDID=0 SOLUTIONTIME=9 PASSIVEVARLIST=[3,4]\n5 5
      ${header(0.5)}\n0 1 0 0 0 1 3*1 3*0\n1 2 3\n${header(1)} ${shared}\n3*2 3*0\n${header(2)} ${shared}\n3*4 3*0`;
    expect(await read(text, { step: 2 })).toMatchObject({
      times: [0.5, 1, 2],
      blocks: [{ positions: [5, 5, 0], fields: [] }],
      meshes: [
        {
          positions: [0, 0, 0, 1, 0, 0, 0, 1, 0],
          cells: { connectivity: [0, 1, 2] },
          fields: [{ values: [4, 4, 4] }, {}],
        },
      ],
    });
  });

  test('bricks with repeated nodes are the simpler cells', async () => {
    const bricks = '1 2 3 3 5 5 5 5\n1 2 3 4 5 5 5 5\n1 2 3 3 5 6 7 7\n1 2 3 4 5 6 7 8';
    const { meshes } = await read(`VARIABLES=X Y Z\nZONE N=8 E=4 F=FEBLOCK ET=BRICK\n24*0\n${bricks}`);
    expect(meshes[0].cells).toMatchObject({
      types: [10, 14, 13, 12],
      connectivity: [0, 1, 2, 4, ...count(5), 2, 1, 0, 6, 5, 4, ...count(8)],
    });
  });

  test('polygons and polyhedra are made of their faces', async () => {
    const flat = await read(
      'VARIABLES=X Y\nZONE NODES=4 ELEMENTS=2 FACES=5 ZONETYPE=FEPOLYGON\n8*0\n1 2 3 4 1 3 2 3 4 1\n1 2 2 1 2\n0 0 1 0 0',
    );
    expect(flat.meshes[0].cells.connectivity).toEqual([0, 1, 2, 2, 3, 0]);
    const solid = await read(
      'VARIABLES=X Y Z\nZONE NODES=4 ELEMENTS=1 FACES=2 ZONETYPE=FEPOLYHEDRON\n12*0\n3 3\n1 2 3 1 2 4\n1 0\n0 1',
    );
    expect(solid.meshes[0].cells.connectivity).toEqual([2, 3, 0, 1, 2, 3, 3, 1, 0]);
  });

  test.each([
    [TECPLOT.replace('I=2', 'I=3'), 'line 8: expected a number, found "ZONE"'],
    [TECPLOT.replace('J=2', 'J=1'), 'line 6: expected no more numbers in the zone "1"'],
    [TECPLOT.replace('1 2 3', '1 2 4'), 'expected nodes from 1 to 3'],
    [TECPLOT.replace('I=2', 'I=90000000'), 'but the file ends before that'],
    [TECPLOT.replace('I=2', 'VARSHARELIST=([1]=7)'), 'found zone 7'],
    [`FILETYPE=SOLUTION\n${TECPLOT}`, 'without its grid', 'unsupported'],
  ])('a bad file is refused (%#)', refused);
});
