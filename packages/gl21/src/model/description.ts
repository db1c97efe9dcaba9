import type { Color, EntityState, Material, Numbers, Primitive } from '@triptych/core';
import {
  check,
  checkEntityOptions,
  checkLengths,
  checkUsedValues,
  checkValues,
  ENTITY_DEFAULTS,
  refuse,
} from '@triptych/core/internal';

/** What an interleaved vertex holds, in order: V is x, y and z, C is red, green and blue, and N is a normal. */
export type VertexAttribLayout = 'V' | 'VN' | 'VC' | 'VCN';

/** Whether a model has one colour, one for each vertex, or one for each primitive. */
export type ColorSchema = EntityState['colorSchema'];

/** What a model's setters were given, unchecked. */
export interface Description {
  primitive: Primitive;
  layout: VertexAttribLayout;
  /** Whether `vertices` follow `layout`, or are positions alone. */
  interleaved: boolean;
  vertices?: Numbers;
  indices?: Numbers | null;
  color?: Color | null;
  colorSchema?: ColorSchema | null;
  colors?: Numbers | null;
  material?: Material | null;
  shadeModel?: 'flat' | 'smooth' | null;
  lighting?: boolean | null;
}

const checkLayout = check.oneOf(['V', 'VN', 'VC', 'VCN']);
const checkShadeModel = check.oneOf(['flat', 'smooth']);

/** One letter's numbers, or null if the layout lacks it. */
function extract(data: Numbers, layout: string, letter: string): Numbers | null {
  if (layout === letter) return data;
  const [start, stride] = [3 * layout.indexOf(letter), 3 * layout.length];
  if (start < 0) return null;
  const numbers = new (data instanceof Float32Array ? Float32Array : Float64Array)(data.length / layout.length);
  for (let i = 0; i < numbers.length; i++) numbers[i] = data[Math.floor(i / 3) * stride + start + (i % 3)];
  return numbers;
}

/** A description as an entity's options, checked by the rules of entities, so that whatever draws also converts. */
export function resolve(description: Description): EntityState {
  const { vertices, primitive, indices = null, material = null, lighting = null } = description;
  if (vertices === undefined)
    refuse('wrong-usage', 'the model has no vertices; call setVertexArray or setVertexAttribData');
  if (!check.isList(vertices)) check.reject(vertices, 'model.vertices', 'an array or a typed array of numbers');
  checkLayout(description.layout, 'model.layout');
  const layout = description.interleaved ? description.layout : 'V';
  if (vertices.length % (3 * layout.length)) {
    refuse(
      'wrong-length',
      `the model has ${vertices.length} numbers; a vertex of layout ${layout} takes ${3 * layout.length}`,
    );
  }
  const given = description.colors ?? extract(vertices, layout, 'C');
  const colorSchema = description.colorSchema ?? (given ? 'per-vertex' : 'mono');
  const state: EntityState = {
    ...ENTITY_DEFAULTS,
    primitive,
    positions: extract(vertices, layout, 'V') as Numbers,
    normals: extract(vertices, layout, 'N'),
    indices,
    colorSchema,
    color: description.color ?? ENTITY_DEFAULTS.color,
    colors: colorSchema === 'mono' ? null : given,
    shadeModel: description.shadeModel ?? 'smooth',
    material,
    lighting,
  };
  checkShadeModel(state.shadeModel, 'model.shadeModel');
  checkEntityOptions(state, 'model');
  checkLengths(state, 'model');
  checkValues(state, 'indices', 'model');
  for (const array of ['positions', 'normals', 'colors'] as const) checkUsedValues(state, array, 'model');
  return state;
}
