// Each attribute has a buffer of its own, so that a change rewrites only what it touches, and a scene that has no use
// for an attribute never builds it.
import type { VertexFormat } from '../../device/descriptors.js';
import type { EntityState } from '../../scene/entity-options.js';
import type { Numbers } from '../../support/checks.js';
import type { Look } from './look.js';
import type { Mesh } from './mesh.js';
import { writeCofactors, writeTurned } from './transforms.js';

/** Where the values of a mesh's vertices come from. */
export interface VertexSource {
  readonly state: EntityState;
  readonly look: Look;
  /** The transform that is applied on the way. */
  readonly baking: Numbers;
  /** Whether it is hidden in a page that is drawn all the same. */
  readonly collapsed: boolean;
}

/** Memory for one stream of a page, seen as floats and as whole words. */
export interface Staging {
  readonly floats: Float32Array;
  readonly words: Int32Array;
}

/** One attribute of the scene shader. */
export interface Stream {
  readonly name: string;
  /** Its bit in a set of streams. */
  readonly bit: number;
  readonly format: VertexFormat;
  /** The 4-byte words of one vertex. */
  readonly words: number;
  /** Writes the mesh's vertices from `from` up to `to`, starting at the word `at`. */
  write(out: Staging, at: number, source: VertexSource, mesh: Mesh, from: number, to: number): void;
}

/** The bit of each stream, and of the indices. */
export const BITS = {
  position: 1,
  low: 2,
  normal: 4,
  color: 8,
  material: 16,
  anchor: 32,
  stroke: 64,
  lookup: 128,
  indices: 256,
};

// A plain array may hold small integers or doubles; a copy in one type keeps the loop below fast.
const matrix = new Float64Array(16);

function positionWriter(low: boolean): Stream['write'] {
  return ({ floats }, at, { state: { positions }, baking }, { vertices }, from, to) => {
    matrix.set(baking);
    for (let i = from, next = at; i < to; i++) {
      const vertex = 3 * vertices[i];
      const x = positions[vertex];
      const y = positions[vertex + 1];
      const z = positions[vertex + 2];
      for (let axis = 0; axis < 3; axis++) {
        const value = matrix[axis] * x + matrix[4 + axis] * y + matrix[8 + axis] * z + matrix[12 + axis];
        floats[next++] = low ? value - Math.fround(value) : value;
      }
    }
  };
}

const cofactors = new Float64Array(12);
const normal = new Float64Array(3);

/** Sums the face's fan of triangles, which is right for concave and slightly bent faces too. */
function findFaceNormal({ state: { positions }, look: { assembly } }: VertexSource, face: number): void {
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
  writeTurned(normal, 0, cofactors, x, y, z);
}

const writeNormals: Stream['write'] = ({ floats }, at, source, { vertices, primitives }, from, to) => {
  const { state, look, baking } = source;
  const { normals } = state;
  if (!look.lit) return void floats.fill(0, at, at + 3 * (to - from));
  writeCofactors(cofactors, baking);
  for (let i = from, next = at; i < to; i++) {
    if (normals) {
      const vertex = 3 * (look.flat ? look.shadingVertex(vertices[i], primitives[i]) : vertices[i]);
      writeTurned(normal, 0, cofactors, normals[vertex], normals[vertex + 1], normals[vertex + 2]);
    } else if (i === from || primitives[i] !== primitives[i - 1]) {
      findFaceNormal(source, primitives[i]);
    }
    const scale = 1 / (Math.sqrt(normal[0] * normal[0] + normal[1] * normal[1] + normal[2] * normal[2]) || 1);
    floats[next++] = normal[0] * scale;
    floats[next++] = normal[1] * scale;
    floats[next++] = normal[2] * scale;
  }
};

const writeColors: Stream['write'] = ({ words }, at, { look }, { vertices, primitives }, from, to) => {
  if (!look.varied) words.fill(look.diffuse(0, 0), at, at + to - from);
  else
    for (let i = from; i < to; i++) words[at + i - from] = look.diffuse(vertices[i], look.welded ? 0 : primitives[i]);
};

const writeMaterials: Stream['write'] = ({ floats }, at, { look }, { vertices, primitives }, from, to) => {
  for (let i = from; i < to; i++) {
    look.writeMaterial(floats, at + 3 * (i - from), vertices[i], look.welded ? 0 : primitives[i]);
  }
};

/** Writes the way from one vertex to another. A difference keeps its precision however far out both lie. */
function writeWay(out: Float32Array, at: number, { state, baking }: VertexSource, start: number, end: number): void {
  const { positions } = state;
  const x = positions[3 * end] - positions[3 * start];
  const y = positions[3 * end + 1] - positions[3 * start + 1];
  const z = positions[3 * end + 2] - positions[3 * start + 2];
  writeTurned(out, at, baking, x, y, z);
}

/** A flat primitive is lit at its provoking vertex, which matters under a point light. */
const writeAnchors: Stream['write'] = ({ floats }, at, source, { vertices, primitives }, from, to) => {
  for (let i = from; i < to; i++) {
    writeWay(floats, at + 3 * (i - from), source, vertices[i], source.look.shadingVertex(vertices[i], primitives[i]));
  }
};

/** For a line: its direction, and the radius signed by the side. For a point: the corner, roundness and the radius. */
const writeStrokes: Stream['write'] = ({ floats }, at, source, { vertices }, from, to) => {
  const { shape, radius } = source.look;
  for (let i = from, next = at; i < to; i++, next += 4) {
    const side = i & 1 ? 1 : -1;
    if (shape === 'lines') {
      writeWay(floats, next, source, vertices[i & ~3], vertices[i | 3]);
      floats[next + 3] = side * radius;
    } else {
      floats[next] = side;
      floats[next + 1] = i & 2 ? 1 : -1;
      floats[next + 2] = source.state.pointShape === 'round' ? 1 : 0;
      floats[next + 3] = radius;
    }
  }
};

/** Texture coordinates, or a scalar's high and low part, with 4e36 for NaN; then the length of a dash, and of a dash with its gap. */
const writeLookups: Stream['write'] = ({ floats }, at, { state, look }, { vertices, primitives }, from, to) => {
  const { scalars, textureCoordinates, dash } = state;
  let holed = false;
  for (let i = from, next = at; i < to; i++, next += 4) {
    if (look.holed && (i === from || primitives[i] !== primitives[i - 1])) {
      holed = false;
      for (let corner = look.assembly.cornersOf(primitives[i]); corner--; )
        holed ||= Number.isNaN(scalars?.[look.assembly.vertex(primitives[i], corner)]);
    }
    const scalar = look.field && scalars ? scalars[look.colorItem(vertices[i], look.welded ? 0 : primitives[i])] : 0;
    const coordinates = state.texture && textureCoordinates;
    const value = holed || Number.isNaN(scalar) ? 4e36 : Math.max(Math.min(scalar, 1e36), -1e36);
    floats[next] = coordinates ? coordinates[2 * vertices[i]] : value;
    floats[next + 1] = coordinates ? coordinates[2 * vertices[i] + 1] : value - floats[next];
    floats[next + 2] = dash ? dash[0] : 1;
    floats[next + 3] = dash ? dash[0] + dash[1] : 1;
  }
};

/** Every stream, in the order of the shader's attributes. */
export const STREAMS: readonly Stream[] = [
  { name: 'position', bit: BITS.position, format: 'float32x3', words: 3, write: /* @__PURE__ */ positionWriter(false) },
  { name: 'low', bit: BITS.low, format: 'float32x3', words: 3, write: /* @__PURE__ */ positionWriter(true) },
  { name: 'normal', bit: BITS.normal, format: 'float32x3', words: 3, write: writeNormals },
  { name: 'color', bit: BITS.color, format: 'unorm8x4', words: 1, write: writeColors },
  { name: 'material', bit: BITS.material, format: 'float32x3', words: 3, write: writeMaterials },
  { name: 'anchor', bit: BITS.anchor, format: 'float32x3', words: 3, write: writeAnchors },
  { name: 'stroke', bit: BITS.stroke, format: 'float32x4', words: 4, write: writeStrokes },
  { name: 'lookup', bit: BITS.lookup, format: 'float32x4', words: 4, write: writeLookups },
];
