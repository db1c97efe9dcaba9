import { allocate } from '../input/allocate.js';
import { GrowingArray, type NumberArray } from '../mesh/arrays.js';
import type { MeshParts } from '../mesh/mesh-dataset.js';

/**
 * Gives each point the normal that its corners name, numbered from 1 in `cornerNormals`. A point with several normals
 * is copied to the end for each further one, so the file's vertices keep their numbers. Rewrites the connectivity.
 */
export function withCornerNormals(mesh: MeshParts, normals: Float32Array, cornerNormals: Uint32Array): MeshParts {
  const { connectivity } = mesh.cells;
  const pointCount = mesh.positions.length / 3;
  const firstNormals = allocate(Uint32Array, pointCount);
  const same = (a: number, b: number) =>
    a === b ||
    (normals[3 * a - 3] === normals[3 * b - 3] &&
      normals[3 * a - 2] === normals[3 * b - 2] &&
      normals[3 * a - 1] === normals[3 * b - 1]);

  // Writers list a point's faces near each other, so remembering its last copy shares most, in linear time.
  const lastNormals = allocate(Uint32Array, pointCount);
  const lastCopies = allocate(Uint32Array, pointCount);
  const copied = new GrowingArray(Uint32Array);
  const copiedNormals = new GrowingArray(Uint32Array);
  for (let corner = 0; corner < cornerNormals.length; corner++) {
    const point = connectivity[corner];
    const normal = cornerNormals[corner];
    firstNormals[point] ||= normal;
    if (!normal || same(firstNormals[point], normal)) continue;
    if (!lastNormals[point] || !same(lastNormals[point], normal)) {
      lastNormals[point] = normal;
      lastCopies[point] = pointCount + copied.length;
      copied.push(point);
      copiedNormals.push(normal);
    }
    connectivity[corner] = lastCopies[point];
  }

  const sources = copied.take();
  const pointNormals = allocate(Float32Array, 3 * (pointCount + sources.length));
  let at = 0;
  for (const numbers of [firstNormals, copiedNormals.take()]) {
    for (let index = 0; index < numbers.length; index++, at += 3) {
      if (numbers[index])
        for (let axis = 0; axis < 3; axis++) pointNormals[at + axis] = normals[3 * numbers[index] - 3 + axis];
    }
  }
  return {
    ...mesh,
    positions: withCopies(Float64Array, mesh.positions, 3, sources),
    colors: mesh.colors && withCopies(Uint8Array, mesh.colors, 4, sources),
    normals: pointNormals,
  };
}

function withCopies<Made extends NumberArray>(
  Kind: new (length: number) => Made,
  values: NumberArray,
  width: number,
  sources: Uint32Array,
): Made {
  if (!sources.length && values instanceof Kind) return values;
  const all = allocate(Kind, values.length + width * sources.length);
  all.set(values);
  for (let copy = 0, at = values.length; copy < sources.length; copy++) {
    for (let part = 0; part < width; part++) all[at++] = values[width * sources[copy] + part];
  }
  return all;
}
