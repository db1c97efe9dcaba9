// Small files whose contents are known by arithmetic.
import path from 'node:path';
import { scratchFolder } from '../../../scripts/test/scratch.js';

export const CUBE = '2 2 2\n0 0 0\n0 0 1\n0 1 0\n0 1 1\n1 0 0\n1 0 1\n1 1 0\n1 1 1\n';
export const CUBE_CONNECTIVITY = `1 blocks\nB 1 ${'s 1 0 000 '.repeat(6)}-1\n`;

/** The nodes of a block of `side` a side, one apart. */
export function nodesOf(side = 5) {
  const along = (node, axis) => Math.floor(node / side ** axis) % side;
  return Array.from({ length: side ** 3 }, (_, node) => [0, 1, 2].map((axis) => along(node, axis)));
}

/** Plot3D, with a cubic block for each list of nodes. */
export function plot3d(...blocks) {
  const sizes = blocks.map((nodes) =>
    Array(3)
      .fill(Math.round(Math.cbrt(nodes.length)))
      .join(' '),
  );
  const numbers = blocks.flatMap((nodes) => [0, 1, 2].map((axis) => nodes.map((node) => node[axis]).join(' ')));
  return `${[blocks.length, ...sizes, ...numbers].join('\n')}\n`;
}

export const GRID = plot3d(nodesOf());

/** For `GRID`. The density is `least` + y, and the flow runs along x at the speed 1 + z. */
export function flow(least = 1) {
  const columnOf = (value) => nodesOf().map(value).join(' ');
  const columns = [([, y]) => least + y, ([, y, z]) => (least + y) * (1 + z), () => 0, () => 0, () => 100];
  return `1\n5 5 5\n0.5 0 1e6 0\n${columns.map(columnOf).join('\n')}\n`;
}

/** A cube of ±1 in legacy VTK, as one solid cell or as six faces. `data` follows its POINT_DATA. */
export function vtkCube(isSolid, data = '') {
  const points = [0, 1, 3, 2, 4, 5, 7, 6].map((bits) => [1, 2, 4].map((bit) => (bits & bit ? 1 : -1)).join(' '));
  const faces = ['0 3 2 1', '4 5 6 7', '0 1 5 4', '1 2 6 5', '2 3 7 6', '3 0 4 7'].map((face) => `4 ${face}`);
  const cells = isSolid ? ['CELLS 1 9', '8 0 1 2 3 4 5 6 7', 'CELL_TYPES 1', '12'] : ['POLYGONS 6 30', ...faces];
  const head = ['# vtk DataFile Version 3.0', 'cube', 'ASCII', `DATASET ${isSolid ? 'UNSTRUCTURED_GRID' : 'POLYDATA'}`];
  return [...head, 'POINTS 8 float', ...points, ...cells, data && `POINT_DATA 8\n${data}`, ''].join('\n');
}

/** Writes files, given as `{ name: content }`, and gives their paths. */
export function onDisk(files) {
  const folder = scratchFolder(files);
  return Object.keys(files).map((name) => path.join(folder, name));
}

/** The grid with its flow. */
export function boxCase() {
  return onDisk({ 'box.xyz': GRID, 'box.q': flow() });
}
