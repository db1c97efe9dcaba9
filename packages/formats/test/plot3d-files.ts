// Writers of Plot3D in every dialect. They follow the format's definition and share no code with the readers.
import fc from 'fast-check';
import { encode, pipe } from './grids.js';

const integers = (values) => [...values].map((value) => ({ integer: value }));

/** `records` is a list of lists, of reals and of `{ integer }`. A text has each record on a line. */
function write(records, { text = false, marker = 0, little = true, double = false, wide = false, longest = Infinity }) {
  if (text)
    return encode(records.map((record) => `${record.map((each) => each.integer ?? each).join(' ')}\n`).join(''));
  const pack = (method, bytes, value) => {
    const view = new DataView(new ArrayBuffer(bytes));
    view[method](0, value, little);
    return new Uint8Array(view.buffer);
  };
  const integer = (value, bytes) => (bytes === 8 ? pack('setBigInt64', 8, BigInt(value)) : pack('setInt32', 4, value));
  const real = (value) => (double ? pack('setFloat64', 8, value) : pack('setFloat32', 4, value));
  const parts = records.flatMap((record) => {
    const data = Buffer.concat(
      record.map((each) => (typeof each === 'number' ? real(each) : integer(each.integer, wide && double ? 8 : 4))),
    );
    if (!marker) return [data];
    const framed = [];
    for (let at = 0; at < data.length; at += longest) {
      // gfortran negates the opening marker if more follows, and the closing one if more came before.
      const part = data.subarray(at, at + longest);
      const opening = at + longest < data.length ? -part.length : part.length;
      framed.push(integer(opening, marker), part, integer(at ? -part.length : part.length, marker));
    }
    return framed;
  });
  return new Uint8Array(Buffer.concat(parts));
}

function header(blocks, { counted = true, dimensions = 3 }, more = []) {
  const sizes = integers(blocks.flatMap(({ size }) => [...size.slice(0, dimensions), ...more]));
  return counted ? [integers([blocks.length]), sizes] : [sizes];
}

function arrayRecords(size, arrays, { planes = false, apart = false }) {
  if (!planes) return apart ? arrays : [arrays.flat()];
  const run = size[0] * size[1];
  return Array.from({ length: size[2] }, (_, k) => arrays.flatMap((array) => array.slice(k * run, (k + 1) * run)));
}

const atNodes = ({ positions }, value) => Array.from({ length: positions.length / 3 }, (_, node) => value(node));

export function writeGrid(blocks, dialect) {
  const body = blocks.flatMap((block) => {
    const axes = [0, 1, 2].slice(0, dialect.dimensions);
    const arrays = axes.map((axis) => atNodes(block, (node) => block.positions[3 * node + axis]));
    return arrayRecords(block.size, block.iblank ? [...arrays, integers(block.iblank)] : arrays, dialect);
  });
  return write([...header(blocks, dialect), ...body], dialect);
}

/** The primitive variables from which solutions are written. */
export function flowAt(node, dimensions = 3) {
  const velocity = [0.5 + node / 256, -0.25, dimensions === 3 ? 0.125 : 0];
  return { density: 1 + node / 64, velocity, pressure: 0.75 + node / 128 };
}

function conserved(block, dimensions, gamma) {
  const nodes = atNodes(block, (node) => {
    const { density, velocity, pressure } = flowAt(node, dimensions);
    const energy = pressure / (gamma - 1) + (density * Math.hypot(...velocity) ** 2) / 2;
    return [density, ...velocity.slice(0, dimensions).map((speed) => density * speed), energy];
  });
  return nodes[0].map((_, variable) => nodes.map((values) => values[variable]));
}

export function writeSolution(blocks, dialect) {
  const body = blocks.flatMap((block, index) => [
    [2, 3.5, 1e6, index],
    ...arrayRecords(block.size, conserved(block, dialect.dimensions ?? 3, 1.4), dialect),
  ]);
  return write([...header(blocks, dialect), ...body], dialect);
}

/** With a ratio of specific heats of 1.25 at each node, and one variable of turbulence. */
export function writeOverflow(blocks, dialect) {
  const [count, sizes] = header(blocks, {});
  const body = blocks.flatMap((block) => [
    [2, 3.5, 1e6, 0, 1.4, 0, 518.7, { integer: 0 }, 10, 10, 10, 1, 1, 2, 0, 0],
    [...conserved(block, 3, 1.25).flat(), ...atNodes(block, () => 1.25), ...atNodes(block, (node) => node)],
  ]);
  return write([count, [...sizes, ...integers([7, 0])], ...body], dialect);
}

/** Function f, from 0, has the value `f + node / 4`. */
export function writeFunctions(blocks, count, dialect) {
  const body = blocks.flatMap((block) => {
    const arrays = Array.from({ length: count }, (_, index) => atNodes(block, (node) => index + node / 4));
    return arrayRecords(block.size, arrays, dialect);
  });
  return write([...header(blocks, dialect, [count]), ...body], dialect);
}

export const anyEncoding = fc.record({
  marker: fc.constantFrom(0, 0, 4, 4, 8),
  little: fc.boolean(),
  double: fc.boolean(),
  wide: fc.constantFrom(false, false, true),
  longest: fc.constantFrom(Infinity, Infinity, 7, 61),
  apart: fc.constantFrom(false, false, true),
});

/** A grid and a binary dialect for it, as `{ blocks, dialect }`. */
export const anyBinaryGrid = fc
  .record({
    encoding: anyEncoding,
    dimensions: fc.constantFrom(3, 3, 2),
    counted: fc.boolean(),
    planes: fc.boolean(),
    iblank: fc.boolean(),
    scale: fc.constantFrom(1, 1e-7, 1e6),
    sizes: fc.array(
      fc.tuple(fc.integer({ min: 3, max: 8 }), fc.integer({ min: 3, max: 6 }), fc.integer({ min: 1, max: 5 })),
      { minLength: 1, maxLength: 3 },
    ),
  })
  .map(({ sizes, encoding, ...layout }) => ({
    dialect: { ...encoding, ...layout },
    blocks: sizes
      .slice(0, layout.counted ? undefined : 1)
      .map(([ni, nj, nk], shift) => pipe([ni, nj, layout.dimensions === 2 ? 1 : nk], { ...layout, shift })),
  }));
