// The large files that only the viewer's benchmark needs.
import fs from 'node:fs';
import { tetrahedra } from '../../../packages/datasets/bench/datasets.mjs';

const bigEndian = (numbers) => Buffer.from(numbers.buffer)[numbers instanceof Float64Array ? 'swap64' : 'swap32']();

/** Legacy VTK in binary, with one field. */
export function writeTetrahedra(file, count) {
  const [{ positions, cells, fields }] = tetrahedra(count).meshes;
  const points = positions.length / 3;
  const listed = new Int32Array(5 * cells.count).map((_, at) =>
    at % 5 ? cells.connectivity[at - 1 - Math.floor(at / 5)] : 4,
  );
  const parts = [
    `# vtk DataFile Version 3.0\ntetrahedra\nBINARY\nDATASET UNSTRUCTURED_GRID\nPOINTS ${points} double\n`,
    bigEndian(Float64Array.from(positions)),
    `\nCELLS ${cells.count} ${listed.length}\n`,
    bigEndian(listed),
    `\nCELL_TYPES ${cells.count}\n`,
    bigEndian(new Int32Array(cells.count).fill(10)),
    `\nPOINT_DATA ${points}\nSCALARS field double\nLOOKUP_TABLE default\n`,
    bigEndian(Float64Array.from(fields[0].values)),
  ];
  fs.writeFileSync(file, Buffer.concat(parts.map((part) => Buffer.from(part))));
}

/** Plot3D in binary: blocks of 8 by 8 by 8 nodes, joined face to face, 25 by 20 to a layer. */
export function writeBlocks(file, count) {
  const numbers = new Float32Array(count * 3 * 512).map((_, at) => {
    const [block, axis, node] = [Math.floor(at / 1536), Math.floor(at / 512) % 3, at % 512];
    const place = [block % 25, Math.floor(block / 25) % 20, Math.floor(block / 500)];
    return 7 * place[axis] + ((node >> (3 * axis)) & 7);
  });
  fs.writeFileSync(file, Int32Array.of(count, ...Array(3 * count).fill(8)));
  fs.appendFileSync(file, numbers);
}
