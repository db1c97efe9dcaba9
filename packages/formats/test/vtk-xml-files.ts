import { deflateSync } from 'node:zlib';
import { pack } from './meshes.js';

const TYPE_NAMES = { i: 'Int', u: 'UInt', f: 'Float' };

/** An LZ4 block of nothing but literals. */
function lz4(bytes) {
  const rest = bytes.length - 15;
  const more = rest < 0 ? [] : [...Array(Math.floor(rest / 255)).fill(255), rest % 255];
  return Buffer.from([Math.min(15, bytes.length) << 4, ...more, ...bytes]);
}

const COMPRESSORS = { ZLib: deflateSync, LZ4: lz4 };

/**
 * A file of the kind `type`. `body` is given a function that writes an array. `format` is ascii, binary, raw or base64,
 * of which the last two are appended.
 */
export function vtkXml(
  type,
  body,
  { format = 'ascii', compressor = '', header = 'u32', little = true, attributes = '' } = {},
) {
  const appended = [];
  function stored(kind, numbers) {
    const bytes = Buffer.from(pack(kind, numbers, little));
    if (!compressor) return [Buffer.concat([pack(header, [bytes.length], little), bytes])];
    const blocks = Array.from({ length: Math.ceil(bytes.length / 20) }, (_, at) =>
      COMPRESSORS[compressor](bytes.subarray(20 * at, 20 * at + 20)),
    );
    const sizes = [blocks.length, 20, bytes.length % 20, ...blocks.map(({ length }) => length)];
    return [Buffer.from(pack(header, sizes, little)), Buffer.concat(blocks)];
  }
  function array(name, kind, numbers, components = 1) {
    const tag = `<DataArray type="${TYPE_NAMES[kind[0]]}${kind.slice(1)}" Name="${name}" NumberOfComponents="${components}"`;
    if (format === 'ascii') return `${tag} format="ascii">\n${numbers.join(' ')}\n</DataArray>\n`;
    const parts = stored(kind, numbers).map((part) => (format === 'raw' ? part : Buffer.from(part.toString('base64'))));
    if (format === 'binary') return `${tag} format="binary">\n${parts.join('')}\n</DataArray>\n`;
    const offset = Buffer.concat(appended).length;
    appended.push(...parts);
    return `${tag} format="appended" offset="${offset}"/>\n`;
  }
  const settings = [
    `byte_order="${little ? 'Little' : 'Big'}Endian" header_type="UInt${header.slice(1)}"`,
    compressor && `compressor="vtk${compressor}DataCompressor"`,
  ];
  const head = `<?xml version="1.0"?>\n<VTKFile type="${type}" ${settings.join(' ')}>\n<${type} ${attributes}>\n${body(array)}</${type}>\n`;
  const data = appended.length ? [`<AppendedData encoding="${format}">\n_`, ...appended, '\n</AppendedData>\n'] : [];
  return Buffer.concat([head, ...data, '</VTKFile>\n'].map((part) => Buffer.from(part)));
}

export const TETRAHEDRON = [0, 0, 0, 1.5, 0, 0, 0, 2, 0, 0, 0, 1];

/** A tetrahedron and one of its faces, moved along x, with a point field `p` and a cell field `id`. */
export function volumePiece(array, shift = 0, cellData = '') {
  return `<Piece NumberOfPoints="4" NumberOfCells="2">
<PointData>${array('p', 'i64', [shift, -2, 2 ** 40, 4])}</PointData>
<CellData>${array('id', 'u16', [7, 65535])}${cellData}</CellData>
<Points>${array(
    'Points',
    'f32',
    TETRAHEDRON.map((value, at) => value + (at % 3 ? 0 : shift)),
    3,
  )}</Points>
<Cells>${array('connectivity', 'i64', [0, 1, 2, 3, 0, 2, 1])}${array('offsets', 'i32', [4, 7])}${array('types', 'u8', [10, 5])}</Cells>
</Piece>\n`;
}

export const volume = (dialect = {}, shift = 0) =>
  vtkXml('UnstructuredGrid', (array) => volumePiece(array, shift), dialect);

/** A file that only lists others. */
export const listing = (type, text) => vtkXml(type, () => text);
