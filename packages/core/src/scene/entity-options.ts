import * as check from '../support/checks.js';
import { PRIMITIVES, type Primitive } from './primitives.js';
import { type Color, checkColor, LARGEST_COORDINATE, type Settled } from './values.js';

/** How a surface answers light, in OpenGL 2.1's equation. */
export interface Material {
  /** Default: the entity's colour. */
  readonly ambient?: Color;
  /** Default: the entity's colour. Its alpha, if it has one, is the surface's. */
  readonly diffuse?: Color;
  /** Default: black. */
  readonly specular?: Color;
  /** From 0 to 1,000. Default: 32. */
  readonly shininess?: number;
}

/** The outlines of an entity's faces. A quad has no diagonal. */
export interface Edges {
  /** Default: black. */
  readonly color?: Color;
  /** In pixels. Default: 1. */
  readonly width?: number;
}

/** What an entity is and how it looks. Its arrays of vertex data are borrowed, not copied. Null clears an option. */
export interface EntityOptions {
  /** Default: 'triangles'. */
  readonly primitive?: Primitive;
  /** x, y and z of each vertex. Doubles keep their precision. Entities given one array share it. */
  readonly positions: check.Numbers;
  /** The vertices to join, in order. No value restarts a strip. Default: all of them. */
  readonly indices?: check.Numbers | null;
  /** One for each vertex, of any length. Without them, each face is lit by its own normal. */
  readonly normals?: check.Numbers | null;
  /** 'mono' takes `color`, and the others `colors`. Default: 'mono', or 'per-vertex' once `colors` is given. */
  readonly colorSchema?: 'mono' | 'per-vertex' | 'per-primitive';
  /** Default: light grey. */
  readonly color?: Color;
  /** RGB or RGBA, told by the length. Bytes are 0..255, and other numbers 0..1. */
  readonly colors?: check.Numbers | null;
  /** 'flat' and 'smooth' are OpenGL 2.1's; 'phong' lights each pixel. Default: 'smooth'. */
  readonly shadeModel?: 'flat' | 'smooth' | 'phong';
  /** Default: on for faces. Lines and points can be lit only if they have normals. */
  readonly lighting?: boolean | null;
  readonly material?: Material | null;
  /** An affine matrix of 16 numbers, column-major. */
  readonly transform?: check.Numbers | null;
  /** In pixels, times the renderer's pixel ratio. Default: 1. */
  readonly pointSize?: number;
  /** Default: 'square'. */
  readonly pointShape?: 'square' | 'round';
  /** In pixels across the line, times the renderer's pixel ratio. Default: 1. */
  readonly lineWidth?: number;
  readonly edges?: Edges | null;
  /** 'always' draws over what was added before it. Default: 'less-equal'. */
  readonly depthTest?: 'less-equal' | 'always';
  /** Whether the scene's clip planes cut it. Default: true. */
  readonly clip?: boolean;
  /** Default: true. */
  readonly visible?: boolean;
  /** A render that names its `layers` draws only those. Default: 'default'. */
  readonly layer?: string;
  /** Shown in error messages. */
  readonly name?: string;
  /** Anything of yours. */
  readonly userData?: unknown;
}

/** An entity's options with their defaults filled in. */
export type EntityState = Settled<EntityOptions>;

/** An entity, as the code that only reads it sees it. */
export interface Entity {
  readonly options: EntityState;
}

/** The options that hold an entity's borrowed arrays. */
export const ARRAY_NAMES = ['positions', 'indices', 'normals', 'colors'] as const;

/** An array that can be written in place. */
export type ArrayName = (typeof ARRAY_NAMES)[number];

/** The state of an entity that was given no option. */
export const ENTITY_DEFAULTS: EntityState = {
  primitive: 'triangles',
  positions: [],
  indices: null,
  normals: null,
  colorSchema: 'mono',
  color: [0.8, 0.8, 0.8],
  colors: null,
  shadeModel: 'smooth',
  lighting: null,
  material: null,
  transform: null,
  pointSize: 1,
  pointShape: 'square',
  lineWidth: 1,
  edges: null,
  depthTest: 'less-equal',
  clip: true,
  visible: true,
  layer: 'default',
  name: '',
  userData: undefined,
};

const numbers = check.satisfying('an array or a typed array of numbers', check.isList);
const sixteenNumbers = check.vector([16], -LARGEST_COORDINATE, LARGEST_COORDINATE);
const pixels = check.satisfying(
  'above 0 and at most 16384',
  (value) => typeof value === 'number' && value > 0 && value <= 16_384,
);

/** Accepts a column-major matrix that does not project. */
export const checkTransform: check.Check = (value, name) => {
  sixteenNumbers(value, name);
  const matrix = value as check.Numbers;
  // Inverting a matrix can leave its corner an ulp or two away from 1.
  if (Math.abs(matrix[3]) + Math.abs(matrix[7]) + Math.abs(matrix[11]) + Math.abs(matrix[15] - 1) > 1e-6) {
    const lastRow = [matrix[3], matrix[7], matrix[11], matrix[15]];
    check.reject(lastRow, `the last row of ${name}`, '[0, 0, 0, 1], with the translation in elements 12 to 14');
  }
};

/** Checks each option by itself. How they fit together is checked in `arrays.ts`. */
export const checkEntityOptions = check.options<EntityOptions>({
  primitive: check.oneOf(PRIMITIVES),
  positions: numbers,
  indices: check.nullable(numbers),
  normals: check.nullable(numbers),
  colorSchema: check.oneOf(['mono', 'per-vertex', 'per-primitive']),
  color: checkColor,
  colors: check.nullable(numbers),
  shadeModel: check.oneOf(['flat', 'smooth', 'phong']),
  lighting: check.nullable(check.boolean),
  material: check.nullable(
    check.options<Material>({
      ambient: checkColor,
      diffuse: checkColor,
      specular: checkColor,
      shininess: check.between(0, 1000),
    }),
  ),
  transform: check.nullable(checkTransform),
  pointSize: pixels,
  pointShape: check.oneOf(['square', 'round']),
  lineWidth: pixels,
  edges: check.nullable(check.options<Edges>({ color: checkColor, width: pixels })),
  depthTest: check.oneOf(['less-equal', 'always']),
  clip: check.boolean,
  visible: check.boolean,
  layer: check.text,
  name: check.text,
  userData: check.anything,
});
