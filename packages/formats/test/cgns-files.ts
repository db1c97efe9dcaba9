// CGNS trees, and the two containers for them.
import { pack } from './meshes.js';

/** A node. `data` is text, a list of names, or `[type, numbers, dimensions]`. */
export const node = (name, label, data = null, ...children) => ({ name, label, data, children: children.flat() });
export const link = (name, file, path) => ({ name, label: '', link: { file, path }, children: [] });
export const integers = (...numbers) => ['i32', numbers];
export const array = (name, numbers, type = 'f64') => node(name, 'DataArray_t', [type, numbers]);
export const range = (name, ...numbers) => node(name, 'IndexRange_t', integers(...numbers));
export const location = (place) => node('GridLocation', 'GridLocation_t', place);
export const pointers = (name, ...names) => node(name, 'DataArray_t', { names });

export const tree = (dimensions, children, version = 4.2) => [
  node('CGNSLibraryVersion', 'CGNSLibraryVersion_t', ['f32', [version]]),
  node('Base', 'CGNSBase_t', integers(...dimensions), children),
];

export const coordinates = (positions, name = 'GridCoordinates', axes = 'XYZ') =>
  node(
    name,
    'GridCoordinates_t',
    null,
    [...axes].map((axis, first) =>
      array(
        `Coordinate${axis}`,
        [...positions].filter((_, at) => at % 3 === first),
      ),
    ),
  );

export const structured = (name, size, ...children) =>
  node(
    name,
    'Zone_t',
    ['i32', [...size, ...size.map((nodes) => nodes - 1), ...size.map(() => 0)], [size.length, 3]],
    node('ZoneType', 'ZoneType_t', 'Structured'),
    ...children,
  );

export const unstructured = (positions, cells, ...children) =>
  node(
    'Zone',
    'Zone_t',
    ['i32', [positions.length / 3, cells, 0], [1, 3]],
    node('ZoneType', 'ZoneType_t', 'Unstructured'),
    coordinates(positions),
    ...children,
  );

export const section = (name, type, first, last, connectivity, ...children) =>
  node(
    name,
    'Elements_t',
    integers(type, 0),
    range('ElementRange', first, last),
    array('ElementConnectivity', connectivity, 'i64'),
    ...children,
  );

const TYPES = { i32: 'I4', i64: 'I8', f32: 'R4', f64: 'R8', i8: 'C1' };

/** A node's array as `[type, numbers, dimensions]`. */
function arrayOf({ data }) {
  const codes = (text) => [...new TextEncoder().encode(text)];
  if (typeof data === 'string') return ['i8', codes(data), [data.length]];
  if (data?.names) return ['i8', data.names.flatMap((name) => codes(name.padEnd(32))), [32, data.names.length]];
  return data && [data[0], data[1], data[2] ?? [data[1].length]];
}

/** Version `B` has binary pointers. With `split`, each array of several numbers is in two chunks. */
export function adf(children, { version = 'A', little = true, split = false } = {}) {
  const parts = [];
  let end = 186;
  const add = (...pieces) => {
    const bytes = Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
    parts.push(bytes);
    end += bytes.length;
    return end - bytes.length;
  };
  const hex = (value, digits) => value.toString(16).toUpperCase().padStart(digits, '0');
  const number = (value, width) => (version === 'A' ? hex(value, width) : pack(`u${8 * width}`, [value], little));
  const pointer = (at) =>
    Buffer.concat([number(Math.floor(at / 4096), 8), number(at % 4096, 4)].map((each) => Buffer.from(each)));
  const tagged = (opening, closing, ...pieces) => {
    const body = Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
    return add(opening, pointer(end + 16 + body.length), body, closing);
  };
  function write(each) {
    const [type, numbers, dimensions = []] =
      arrayOf(each.link ? { data: `${each.link.file}>${each.link.path}` } : each) ?? [];
    const runs = !type
      ? []
      : split && numbers.length > 1 && !each.link
        ? [numbers.slice(0, 1), numbers.slice(1)]
        : [numbers];
    const chunks = runs.map((run) => [tagged('DaTa', 'dEnD', pack(type, run, little)), end - 4]);
    const data = chunks.length > 1 ? tagged('DCtb', 'dcTE', ...chunks.flat().map(pointer)) : (chunks[0]?.[0] ?? 0);
    const entries = each.children.flatMap((child) => [child.name.padEnd(32), pointer(write(child))]);
    const table = entries.length && tagged('SNTb', 'snTE', ...entries);
    const count = hex(each.children.length, 8);
    const sizes = Array.from({ length: 12 }, (_, axis) => number(dimensions[axis] ?? 0, 8));
    const kind = (each.link ? 'LK' : (TYPES[type] ?? 'MT')).padEnd(32);
    const head = ['NoDe', each.name.padEnd(32), each.label.padEnd(32), count, count, pointer(table), kind];
    return add(...head, hex(dimensions.length, 2), ...sizes, hex(chunks.length, 4), pointer(data), 'TaiL');
  }
  const root = write(node('ADF MotherNode', 'Root Node of ADF File', null, children));
  const header = [
    `@(#)ADF Database Version ${version}02012>AdF0`.padEnd(96),
    `AdF2${little ? 'L' : 'B'}BAdF3`.padEnd(34),
    'AdF4',
  ];
  const places = [root, end - 1, 0, 0].map(pointer);
  return Buffer.concat([...header, ...places, 'AdF5', ...parts].map((part) => Buffer.from(part)));
}

const ARRAYS = { i8: Int8Array, i32: Int32Array, i64: BigInt64Array, f32: Float32Array, f64: Float64Array };

/** With `packed`, arrays are compressed, in chunks of two layers. */
export async function hdf5(children, { packed = false } = {}) {
  const library = await import('h5wasm');
  const { FS } = await library.ready;
  const root = new library.File('written.cgns', 'w', { track_order: true });
  const text = (group, name, words) =>
    group.create_dataset({ name, data: Int8Array.from(new TextEncoder().encode(`${words}\0`)) });
  function write(parent, each) {
    const group = parent.create_group(each.name, true);
    const [type, numbers, dimensions] = arrayOf(each) ?? [];
    group.create_attribute('name', each.name, null, 'S33');
    group.create_attribute('label', each.label, null, 'S33');
    group.create_attribute('type', each.link ? 'LK' : (TYPES[type] ?? 'MT'), null, 'S3');
    if (each.link) for (const key of ['file', 'path']) text(group, ` ${key}`, each.link[key]);
    if (type) {
      const [data, shape] = [ARRAYS[type].from(numbers, type === 'i64' ? BigInt : Number), dimensions.toReversed()];
      const filters = packed && { chunks: shape.with(0, Math.min(2, shape[0])), compression: 'gzip' };
      group.create_dataset({ name: ' data', data, shape, ...filters });
    }
    for (const child of each.children) write(group, child);
  }
  text(root, ' format', 'IEEE_LITTLE_32');
  for (const child of children) write(root, child);
  root.close();
  return FS.readFile('written.cgns');
}
