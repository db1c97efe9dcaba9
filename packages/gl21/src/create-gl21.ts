import type { Renderer } from '@triptych/core';
import { check } from '@triptych/core/internal';
import { attributeCalls } from './calls/attributes.js';
import { enableCalls } from './calls/enable.js';
import { fogCalls } from './calls/fog.js';
import { fragmentCalls } from './calls/fragments.js';
import { gluCalls } from './calls/glu.js';
import { idleCalls } from './calls/idle.js';
import { lightingCalls } from './calls/lighting.js';
import { materialCalls } from './calls/materials.js';
import { matrixCalls } from './calls/matrices.js';
import { omittedCalls } from './calls/omitted.js';
import { queryCalls } from './calls/queries/queries.js';
import { rasterisationCalls } from './calls/rasterisation.js';
import { GL_INVALID_OPERATION, GL_NO_ERROR } from './constants.js';
import type { Context } from './context.js';
import { dispatch, Errors } from './dispatch.js';
import { drawingCalls } from './drawing/calls.js';
import { Drawer } from './drawing/drawer.js';
import { evaluatorCalls } from './evaluators/evaluator-calls.js';
import type { CallsOf, FamilyOf } from './family.js';
import { listCalls } from './lists/list-calls.js';
import { Lists } from './lists/lists.js';
import { pixelCalls } from './pixels/calls.js';
import { Selection } from './selection/selection.js';
import { selectionCalls } from './selection/selection-calls.js';
import { initialState } from './state/initial-state.js';
import { Matrices } from './state/matrices.js';
import { textureCalls } from './textures/calls.js';
import { PixelStore } from './textures/pixel-store.js';
import { Textures } from './textures/textures.js';
import { arrayCalls } from './vertices/array-calls.js';
import { bufferCalls } from './vertices/buffer-calls.js';
import { ClientArrays } from './vertices/client-arrays.js';
import { drawCalls } from './vertices/draw-calls.js';
import { Immediate } from './vertices/immediate.js';
import { vertexCalls } from './vertices/vertex-calls.js';

const FAMILIES = [
  enableCalls,
  matrixCalls,
  lightingCalls,
  materialCalls,
  fogCalls,
  rasterisationCalls,
  fragmentCalls,
  idleCalls,
  attributeCalls,
  queryCalls,
  evaluatorCalls,
  textureCalls,
  pixelCalls,
  vertexCalls,
  arrayCalls,
  bufferCalls,
  drawCalls,
  listCalls,
  selectionCalls,
  drawingCalls,
] as const satisfies readonly FamilyOf[];

/** OpenGL 2.1's functions, with C's names and arguments. They work destructured. */
export type GL21 = CallsOf<typeof FAMILIES> & ReturnType<typeof gluCalls> & { glGetError(): number };

/** How a `gl` behaves. */
export interface GL21Options {
  /** True throws a `TriptychError` at each call that records an error. Default: false. */
  readonly debug?: boolean;
}

function createContext(renderer: Renderer, errors: Errors): Context {
  const { width, height } = renderer.device.canvas;
  const context = {
    renderer,
    state: initialState(width, height),
    matrices: new Matrices(),
    pixelStore: new PixelStore(),
    attributeStacks: { server: [], client: [] },
    inPrimitive: false,
    fail: (code, reason) => errors.record(code, reason),
  } satisfies Partial<Context> as unknown as { -readonly [Key in keyof Context]: Context[Key] };
  // These refer to one another through the context.
  context.immediate = new Immediate(context);
  context.lists = new Lists(context);
  context.arrays = new ClientArrays();
  context.selection = new Selection(context);
  context.textures = new Textures(context);
  context.drawer = new Drawer(context);
  return context;
}

/** An OpenGL 2.1 context that draws into a renderer's frame. Its viewport and scissor box start at the canvas's size. */
export function createGL21(renderer: Renderer, options: GL21Options = {}): GL21 {
  if (!renderer?.device) check.reject(renderer, "createGL21's renderer", 'what createRenderer resolves to');
  check.options<GL21Options>({ debug: check.boolean })(options, 'createGL21');
  const errors = new Errors(options.debug ?? false);
  const context = createContext(renderer, errors);
  const families = FAMILIES.map((family) => errors.naming(dispatch(context, family(context))));
  const calls: CallsOf<typeof FAMILIES> = Object.assign(omittedCalls(), ...families);

  function glGetError(): number {
    if (!context.inPrimitive) return errors.take();
    context.fail(GL_INVALID_OPERATION, 'glGetError cannot be called between glBegin and glEnd');
    return GL_NO_ERROR;
  }
  return { ...calls, ...gluCalls(calls), ...errors.naming({ glGetError }) } as GL21;
}
