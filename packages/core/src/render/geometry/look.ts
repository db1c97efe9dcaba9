import { colorScaleOf, strideOf } from '../../scene/arrays.js';
import type { EntityState } from '../../scene/entity-options.js';
import { type Assembly, assemblyOf } from '../../scene/primitives.js';
import type { Skin } from '../../scene/skin.js';
import { dimensionOf, hasField, strokeOf } from '../../scene/style.js';
import type { Color } from '../../scene/values.js';

/** What a primitive is drawn as. Where they coincide, a later shape shows over an earlier one. */
export const SHAPES = ['faces', 'lines', 'points'] as const;

/** One of {@link SHAPES}. */
export type Shape = (typeof SHAPES)[number];

/** What follows from an entity's options about how its vertices are made. */
export class Look {
  readonly assembly: Assembly;
  readonly shape: Shape;
  readonly lit: boolean;
  /** Whether every corner takes the colour and the normal of the provoking vertex. */
  readonly flat: boolean;
  /** Whether primitives that meet at a vertex can use one GPU vertex. */
  readonly welded: boolean;
  /** Half the width of a line or a point. */
  readonly radius: number;
  /** Whether lines are wide enough to leave gaps where they meet. */
  readonly joined: boolean;
  readonly field: boolean;
  /** Whether a vertex has a NaN, which must reach every triangle of its faces and none of their neighbours'. */
  readonly holed: boolean;
  readonly skin: Skin | null;
  readonly #state: EntityState;
  readonly #colorStride: number;

  constructor(state: EntityState) {
    const { colorSchema, normals } = state;
    this.#state = state;
    this.#colorStride = strideOf(state, 'colors');
    this.assembly = assemblyOf(state);
    this.shape = SHAPES[2 - dimensionOf(state)];
    const faces = this.shape === 'faces';
    this.lit = faces ? state.lighting !== false : !!(state.lighting && normals);
    this.flat = state.shadeModel === 'flat' && (this.lit || colorSchema === 'per-vertex');
    this.field = hasField(state);
    this.holed = this.field && colorSchema === 'per-vertex' && hasNaN(state);
    this.welded = faces && !this.flat && !this.holed && colorSchema !== 'per-primitive' && !(this.lit && !normals);
    this.radius = faces ? 0 : strokeOf(state) / 2;
    this.joined = this.shape === 'lines' && this.radius > 1;
    this.skin = this.field ? state.colorMap : state.texture;
  }

  /** Whether `colors` is in use. */
  get varied(): boolean {
    return this.#state.colorSchema !== 'mono' && !this.field;
  }

  /** Whether corners can differ in their alpha. */
  get hasAlphas(): boolean {
    return this.varied && this.#colorStride === 4;
  }

  /** Which of the colours or scalars a corner takes. */
  colorItem(vertex: number, primitive: number): number {
    return this.#state.colorSchema === 'per-primitive' ? primitive : this.shadingVertex(vertex, primitive);
  }

  /** The vertex whose colour and normal a corner takes. */
  shadingVertex(vertex: number, primitive: number): number {
    return this.flat ? this.assembly.vertex(primitive, 0) : vertex;
  }

  /** The entity's own colour at a corner, as four bytes with red lowest. */
  color(vertex: number, primitive: number): number {
    const { colors, color } = this.#state;
    if (!this.varied || !colors) return packColor(color) | (this.field ? 0xffffff : 0);
    const stride = this.#colorStride;
    return packColor(colors, stride * this.colorItem(vertex, primitive), stride, colorScaleOf(colors));
  }

  /** Like {@link color}, after the material and the opacity have had their say. */
  diffuse(vertex: number, primitive: number): number {
    const own = this.color(vertex, primitive);
    const diffuse = this.lit && this.#state.material?.diffuse;
    const color = diffuse ? packColor(diffuse) : own;
    const alpha = (diffuse && diffuse.length > 3 ? color : own) >>> 24;
    return (color & 0xffffff) | ((alpha * this.#state.opacity + 0.5) << 24);
  }

  /** Writes the ambient and the specular colour at a corner, each as three bytes in a float, and the shininess. */
  writeMaterial(out: Float32Array, at: number, vertex: number, primitive: number): void {
    const { ambient, specular, shininess = 32 } = this.#state.material ?? {};
    out[at] = (ambient ? packColor(ambient) : this.color(vertex, primitive)) & 0xffffff;
    out[at + 1] = specular ? packColor(specular) & 0xffffff : 0;
    out[at + 2] = shininess;
  }
}

/** Reads the shorter list, since many small entities may share one large array. */
function hasNaN({ scalars, indices }: EntityState): boolean {
  const values = scalars as number[];
  const few = indices && indices.length < values.length;
  return few ? [...indices].some((vertex) => Number.isNaN(values[vertex])) : values.includes(NaN);
}

function packColor(values: Color, at = 0, channels = values.length, full = 1): number {
  const scale = 255 / full;
  const alpha = channels > 3 ? values[at + 3] * scale + 0.5 : 255;
  const [red, green, blue] = [values[at] * scale, values[at + 1] * scale, values[at + 2] * scale];
  return (red + 0.5) | ((green + 0.5) << 8) | ((blue + 0.5) << 16) | (alpha << 24);
}
