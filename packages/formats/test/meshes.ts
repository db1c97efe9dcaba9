import { TriptychError } from '@triptych/core';
import { expect } from 'vitest';
import { readDataset } from '../src/index.js';
import { plain } from './given.js';

const SETTERS = {
  i8: 'Int8',
  u8: 'Uint8',
  i16: 'Int16',
  u16: 'Uint16',
  i32: 'Int32',
  u32: 'Uint32',
  i64: 'BigInt64',
  u64: 'BigUint64',
  f32: 'Float32',
  f64: 'Float64',
};

export function pack(type, numbers, little = false) {
  const size = Number(type.slice(1)) / 8;
  const view = new DataView(new ArrayBuffer(size * numbers.length));
  for (const [at, value] of numbers.entries()) {
    view[`set${SETTERS[type]}`](at * size, /[iu]64/.test(type) ? BigInt(value) : value, little);
  }
  return new Uint8Array(view.buffer);
}

/** A file of strings and bytes. */
export function file(...parts) {
  const bytes = parts.flat().map((part) => (typeof part === 'string' ? new TextEncoder().encode(part) : part));
  return Uint8Array.from(bytes.flatMap((part) => [...part]));
}

/** The dataset of a file, with its typed arrays as plain ones. */
export async function read(content, name = 'a') {
  return plain(await readDataset(file(content), { name }));
}

export const readMesh = async (content, name = 'a') => (await read(content, name)).meshes[0];

export async function expectRefusal(content, message, code = 'malformed-file', name = 'a') {
  const error = await readDataset(file(content), { name }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(TriptychError);
  expect(error).toMatchObject({ code, message: expect.stringContaining(message) });
}

export const SQUARE = [0, 0, 0, 1.5, 0, 0, 1.5, 2, 0, 0, 2, -0.25];
export const TRIANGLE = SQUARE.slice(0, 9);
const rows = (numbers, before = '') =>
  numbers.map((value, at) => `${at % 3 ? '' : before}${value}${at % 3 === 2 ? '\n' : ' '}`).join('');

const FACET = `facet normal 0 0 1\nouter loop\n${rows(TRIANGLE, 'vertex ')}endloop\nendfacet\n`;
export const STL = `solid left wing\n${FACET}${FACET}endsolid left wing\nsolid\n${FACET}endsolid\n`;

export function binaryStl(title, words, count = words.length) {
  const header = new Uint8Array(80).fill(32);
  header.set(file(title));
  const facets = words.flatMap((word) => [pack('f32', [0, 0, 1, ...TRIANGLE], true), pack('u16', [word], true)]);
  return file(header, pack('u32', [count], true), facets);
}

export const OBJ_SQUARE = rows(SQUARE, 'v ');
export const OBJ = `mtllib a.mtl\n${OBJ_SQUARE}vn 0 0 1\nvn 0 1 0\nvt 0 0\no 1\ng 2\nf 1/1/1 2/1/1 3/1/1 4/1/1\ng 3\nf -4//-1 -3//-1 -2//1\nl 1 2 3\np 4\n`;

export const TRIA = `4\n${rows(SQUARE)}2\n1 2 3 7\n1 3 4 0\n`;

/** Every part of PLY, with the faces first. */
export function ply(encoding) {
  const put = (type, ...numbers) =>
    encoding === 'ascii' ? `${numbers.join(' ')}\n` : pack(type, numbers, encoding.includes('little'));
  const header = `ply\nformat ${encoding} 1.0\ncomment end_header is below
element face 2\nproperty short part\nproperty list uchar float texcoord\nproperty list ushort uint vertex_index
property uchar red\nproperty uchar green\nproperty uchar blue
element camera 1\nproperty list int double view
element vertex 4\nproperty int8 heat\nproperty double z\nproperty float x\nproperty float y
property float red\nproperty float green\nproperty float blue\nproperty float nx\nproperty float ny\nproperty float nz
element tristrips 1\nproperty list int int vertex_indices
element edge 1\nproperty int vertex1\nproperty int vertex2\nend_header\n`;
  const face = (part, corners) => [
    put('i16', part),
    put('u8', 1),
    put('f32', 0.5),
    put('u16', corners.length),
    put('u32', ...corners),
    put('u8', 1, 2, 3),
  ];
  const vertex = (at) => [
    put('i8', -at),
    put('f64', SQUARE[3 * at + 2]),
    put('f32', SQUARE[3 * at], SQUARE[3 * at + 1], 1, 0, at / 4, 0, 0, 1),
  ];
  return file(
    header,
    face(2570, [0, 1, 2, 3]),
    face(-5, [0, 1, 2]),
    put('i32', 2),
    put('f64', 1, 2),
    [0, 1, 2, 3].flatMap(vertex),
    put('i32', 8, 0, 1, 3, 2, -1, 1, 2, 3),
    put('i32', 3, 0),
  );
}

/** A VTK file of lines, and of arrays as `[type, ...numbers]`. The type `color` is for levels up to 255. */
export function vtk(binary, ...parts) {
  const array = ([type, ...numbers]) => {
    if (binary) return [pack(type === 'color' ? 'u8' : type, numbers), '\n'];
    return `${numbers.map((value) => (type === 'color' ? value / 255 : value)).join(' ')}\n`;
  };
  const body = parts.flatMap((part) =>
    typeof part === 'string' ? `${part}\n` : Array.isArray(part) ? array(part) : part,
  );
  return file(`# vtk DataFile Version 5.1\n\n${binary ? 'BINARY' : 'ASCII'}\n`, body);
}

export const VTK_POINTS = ['POINTS 4 float', ['f32', ...SQUARE]];

export const polydata = (binary) =>
  vtk(
    binary,
    'DATASET POLYDATA',
    'FIELD FieldData 1',
    'TIME 1 1 double',
    ['f64', 3],
    ...VTK_POINTS,
    'METADATA\nINFORMATION 1\nNAME L2_NORM_RANGE LOCATION vtkDataArray\nDATA 2 0 2.5\n',
    'POLYGONS 3 7',
    'OFFSETS vtktypeint64',
    ['i64', 0, 3, 7],
    'CONNECTIVITY vtktypeint64',
    ['i64', 0, 1, 2, 0, 1, 2, 3],
    'TRIANGLE_STRIPS 1 5',
    ['i32', 4, 0, 1, 3, 2],
    'LINES 1 3',
    ['i32', 2, 0, 3],
    'VERTICES 1 2',
    ['i32', 1, 2],
    'CELL_DATA 5',
    'COLOR_SCALARS paint 3',
    ['color', ...Array(5).fill([10, 51, 255]).flat()],
    'POINT_DATA 4',
    'SCALARS wall%20%C2%B0C short',
    'LOOKUP_TABLE two',
    ['i16', 2570, -4, 0, 2000],
    'LOOKUP_TABLE two 2',
    ['color', 255, 0, 0, 255, 0, 0, 255, 51],
    'NORMALS n double',
    ['f64', ...SQUARE],
    'TEXTURE_COORDINATES uv 2 float',
    ['f32', ...SQUARE.slice(4)],
  );

/** The ways in which people and their programs save a text. */
export const SAVINGS = {
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) =>
    Uint8Array.from([...`\ufeff${text}`].flatMap((each) => [each.charCodeAt(0), each.charCodeAt(0) >> 8])),
  tabs: (text) => text.replace(/ (?=[-\d])/g, '\t'),
  'blank lines': (text) => `\n${text.replaceAll('\n', ' \n\n')}`,
  comments: (text) => `# note\n${text.replace(/\n(?=[-\d]|f)/g, '\n# note\n')}`,
  'another letter case': (text) =>
    text
      .replace(/^[a-z_]+(?= |$)/gm, (word) => word.toUpperCase())
      .replace(/^(POINTS|SCALARS|ASCII)/gm, (word) => word.toLowerCase()),
  'no last newline': (text) => text.trimEnd(),
  'D exponents': (text) => text.replaceAll('1.5', '0.15D+01'),
};
