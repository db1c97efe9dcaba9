// Each attribute has a buffer of its own, so that a change rewrites only what it touches, and a scene that has no use
// for an attribute never builds it. A stream's writer sees the mesh and its own inputs, and nothing else; so it need
// be called again only if one of those is another, or has been written in place.
import type { VertexFormat } from '../../device/descriptors.js';
import { lowPartOf } from '../../draw-kit/uniforms.js';
import { colorScaleOf } from '../../scene/arrays.js';
import type { Assembly } from '../../scene/primitives.js';
import type { Color } from '../../scene/values.js';
import type { Numbers } from '../../support/checks.js';
import { neighbourhoodsOf } from './cells.js';
import type { Mesh } from './mesh.js';
import { IDENTITY, writeCofactors, writeTurned } from './transforms.js';

/** Whose colour or scalar a GPU vertex takes: its own vertex's, its primitive's provoking vertex's, or its primitive's. */
type Item = 'vertex' | 'provoking' | 'primitive';

/** The transform is null unless it is baked. */
type Placed = { readonly positions: Numbers; readonly transform: Numbers | null };

/** The normals or, without those, the positions that they are found from. */
type Oriented = { readonly normals: Numbers | null; readonly positions: Numbers | null };

/** The inputs of each stream. */
interface Inputs {
  position: Placed;
  low: Placed;
  normal: Oriented & { readonly flat: boolean; readonly transform: Numbers | null };
  color:
    | { readonly color: number }
    | { readonly colors: Numbers; readonly channels: number; readonly alphas: boolean; readonly item: Item };
  anchor: Placed;
  direction: Placed;
  corner: object;
  cell: Oriented;
  /** A NaN must reach every triangle of its faces and none of their neighbours', so a `holed` mesh is not welded. */
  lookup:
    | { readonly coordinates: Numbers }
    | { readonly scalars: Numbers; readonly item: Item; readonly holed: boolean };
}

/** The name of a stream. */
export type StreamName = keyof Inputs;

/** The inputs of a figure's streams, and of its indices. A stream without any holds its blank. */
export type StreamPlans = { readonly [Name in StreamName]: Inputs[Name] | undefined } & {
  readonly indices: { readonly hidden: boolean };
};

/** Memory for one stream of a page, seen as floats and as whole words. */
export interface Staging {
  readonly floats: Float32Array;
  readonly words: Int32Array;
}

/** Writes the mesh's vertices from `from` up to `to`, starting at the word `at`. */
type Writer<Given> = (out: Staging, at: number, inputs: Given, mesh: Mesh, from: number, to: number) => void;

/** One attribute of the scene shader. */
export interface Stream<Given> {
  /** Default: the stream's name. */
  readonly attribute?: string;
  readonly format: VertexFormat;
  /** The word that fills it where a figure has no inputs for it. Default: 0. */
  readonly blank?: number;
  readonly write: Writer<Given>;
}

/** A colour as four bytes, with red lowest. */
export function packColor(values: Color, at = 0, channels = 3, full = 1): number {
  const scale = 255 / full;
  const alpha = channels > 3 ? values[at + 3] * scale + 0.5 : 255;
  return (
    (values[at] * scale + 0.5) |
    ((values[at + 1] * scale + 0.5) << 8) |
    ((values[at + 2] * scale + 0.5) << 16) |
    (alpha << 24)
  );
}

function itemAt({ assembly, vertices, primitives }: Mesh, i: number, item: Item): number {
  if (item === 'vertex') return vertices[i];
  return item === 'primitive' ? primitives[i] : assembly.vertex(primitives[i], 0);
}

// A plain array may hold small integers or doubles; a copy in one type keeps the loops fast.
const matrix = new Float64Array(16);
const normal = new Float64Array(3);

function positionWriter(low: boolean): Writer<Placed> {
  return ({ floats }, at, { positions, transform }, { vertices }, from, to) => {
    if (transform) matrix.set(transform);
    for (let i = from, next = at; i < to; i++) {
      const vertex = 3 * vertices[i];
      for (let axis = 0; axis < 3; axis++) {
        const value = transform
          ? matrix[axis] * positions[vertex] +
            matrix[4 + axis] * positions[vertex + 1] +
            matrix[8 + axis] * positions[vertex + 2] +
            matrix[12 + axis]
          : positions[vertex + axis];
        floats[next++] = low ? lowPartOf(value) : value;
      }
    }
  };
}

/** Sets `normal` to a direction at length 1, once `matrix` has turned it. Zero stays zero. */
function setNormal(x: number, y: number, z: number): void {
  writeTurned(normal, 0, matrix, x, y, z);
  const scale = 1 / (Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]) || 1);
  for (let axis = 0; axis < 3; axis++) normal[axis] *= scale;
}

/** Sums the face's fan of triangles, which is right for concave and slightly bent faces too. */
function setFaceNormal(positions: Numbers, assembly: Assembly, face: number): void {
  const hub = 3 * assembly.vertex(face, 0);
  let [x, y, z, ax, ay, az] = [0, 0, 0, 0, 0, 0];
  for (let corner = 1; corner < assembly.cornersOf(face); corner++) {
    const vertex = 3 * assembly.vertex(face, corner);
    const bx = positions[vertex] - positions[hub];
    const by = positions[vertex + 1] - positions[hub + 1];
    const bz = positions[vertex + 2] - positions[hub + 2];
    x += ay * bz - az * by;
    y += az * bx - ax * bz;
    z += ax * by - ay * bx;
    ax = bx;
    ay = by;
    az = bz;
  }
  setNormal(x, y, z);
}

const writeNormals: Writer<Inputs['normal']> = (
  { floats },
  at,
  { normals, positions, flat, transform },
  mesh,
  from,
  to,
) => {
  const { assembly, primitives } = mesh;
  writeCofactors(matrix, transform ?? IDENTITY);
  for (let i = from, next = at; i < to; i++) {
    if (normals) {
      const vertex = 3 * itemAt(mesh, i, flat ? 'provoking' : 'vertex');
      setNormal(normals[vertex], normals[vertex + 1], normals[vertex + 2]);
    } else if (i === from || primitives[i] !== primitives[i - 1])
      setFaceNormal(positions as Numbers, assembly, primitives[i]);
    for (let axis = 0; axis < 3; axis++) floats[next++] = normal[axis];
  }
};

const writeColors: Writer<Inputs['color']> = ({ words }, at, inputs, mesh, from, to) => {
  if ('color' in inputs) return void words.fill(inputs.color, at, at + to - from);
  const { colors, channels, alphas, item } = inputs;
  const full = colorScaleOf(colors);
  for (let i = from; i < to; i++)
    words[at + i - from] = packColor(colors, channels * itemAt(mesh, i, item), alphas ? channels : 3, full);
};

/** Writes the way from one vertex to another. A difference keeps its precision however far out both lie. */
function writeWay(out: Float32Array, at: number, { positions, transform }: Placed, start: number, end: number): void {
  const x = positions[3 * end] - positions[3 * start];
  const y = positions[3 * end + 1] - positions[3 * start + 1];
  const z = positions[3 * end + 2] - positions[3 * start + 2];
  writeTurned(out, at, transform ?? IDENTITY, x, y, z);
}

/** A flat primitive is lit at its provoking vertex, which matters under a point light. */
const writeAnchors: Writer<Placed> = ({ floats }, at, inputs, mesh, from, to) => {
  for (let i = from; i < to; i++)
    writeWay(floats, at + 3 * (i - from), inputs, mesh.vertices[i], itemAt(mesh, i, 'provoking'));
};

/** A line's direction, and the side of it that the vertex is on. */
const writeDirections: Writer<Placed> = ({ floats }, at, inputs, { vertices }, from, to) => {
  for (let i = from, next = at; i < to; i++, next += 4) {
    writeWay(floats, next, inputs, vertices[i & ~3], vertices[i | 3]);
    floats[next + 3] = i & 1 ? 1 : -1;
  }
};

/** Whether the vertex is on the right of its point, and whether at the top. */
const writeCorners: Writer<object> = ({ words }, at, _inputs, _mesh, from, to) => {
  for (let i = from; i < to; i++) words[at + i - from] = (i & 1 ? 0xff : 0) | (i & 2 ? 0xff00 : 0);
};

/** The normal of the smoothed surface, with 128 for 0, by which the shader finds silhouettes; and the vertex's class. */
const writeCells: Writer<Oriented> = (
  { words },
  at,
  { normals, positions },
  { assembly, vertices, classes },
  from,
  to,
) => {
  const neighbourhoods = positions && neighbourhoodsOf(assembly);
  const packed = new Map<number, number>();
  let [x, y, z, count] = [0, 0, 0, 0];
  const include = (face?: number) => {
    if (positions) setFaceNormal(positions, assembly, face as number);
    x += normal[0];
    y += normal[1];
    z += normal[2];
    count++;
  };
  matrix.set(IDENTITY);
  for (let i = from; i < to; i++) {
    const vertex = vertices[i];
    let word = neighbourhoods ? packed.get(vertex) : undefined;
    if (word === undefined) {
      x = y = z = count = 0;
      if (normals) {
        setNormal(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]);
        include();
      } else neighbourhoods?.eachFace(vertex, include);
      const scale = 127 / count;
      word = (128.5 + x * scale) | ((128.5 + y * scale) << 8) | ((128.5 + z * scale) << 16);
      if (neighbourhoods) packed.set(vertex, word);
    }
    words[at + i - from] = word | (classes[i] << 24);
  }
};

/** What stands for NaN. The shader takes anything above half of it so, and no scalar is more than a quarter of it. */
const NOT_A_NUMBER = 4e36;

/** Texture coordinates, or the high and the low part of a scalar. */
const writeLookups: Writer<Inputs['lookup']> = ({ floats }, at, inputs, mesh, from, to) => {
  const { assembly, vertices, primitives } = mesh;
  let hasHole = false;
  for (let i = from, next = at; i < to; i++, next += 2) {
    if ('coordinates' in inputs) {
      floats[next] = inputs.coordinates[2 * vertices[i]];
      floats[next + 1] = inputs.coordinates[2 * vertices[i] + 1];
      continue;
    }
    const { scalars, item, holed } = inputs;
    if (holed && (i === from || primitives[i] !== primitives[i - 1])) {
      hasHole = false;
      for (let corner = assembly.cornersOf(primitives[i]); corner--; )
        hasHole ||= Number.isNaN(scalars[assembly.vertex(primitives[i], corner)]);
    }
    const scalar = scalars[itemAt(mesh, i, item)];
    const value =
      hasHole || Number.isNaN(scalar) ? NOT_A_NUMBER : Math.max(Math.min(scalar, NOT_A_NUMBER / 4), -NOT_A_NUMBER / 4);
    floats[next] = value;
    floats[next + 1] = lowPartOf(value);
  }
};

/** Every stream. */
export const STREAMS: { readonly [Name in StreamName]: Stream<Inputs[Name]> } = {
  position: { format: 'float32x3', write: /* @__PURE__ */ positionWriter(false) },
  low: { format: 'float32x3', write: /* @__PURE__ */ positionWriter(true) },
  normal: { format: 'float32x3', write: writeNormals },
  color: { format: 'unorm8x4', blank: -1, write: writeColors },
  anchor: { format: 'float32x3', write: writeAnchors },
  direction: { attribute: 'detail', format: 'float32x4', write: writeDirections },
  corner: { attribute: 'detail', format: 'unorm8x4', write: writeCorners },
  cell: { attribute: 'detail', format: 'unorm8x4', write: writeCells },
  lookup: { format: 'float32x2', write: writeLookups },
};
