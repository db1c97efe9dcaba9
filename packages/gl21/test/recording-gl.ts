import { attributeCalls } from '../src/calls/attributes.js';
import { enableCalls } from '../src/calls/enable.js';
import { lightingCalls } from '../src/calls/lighting.js';
import { materialCalls } from '../src/calls/materials.js';
import { matrixCalls } from '../src/calls/matrices.js';
import { rasterisationCalls } from '../src/calls/rasterisation.js';
import * as GL from '../src/constants.js';
import { dispatch, Errors } from '../src/dispatch.js';
import { Feedback } from '../src/feedback/feedback.js';
import { listCalls } from '../src/lists/list-calls.js';
import { Lists } from '../src/lists/lists.js';
import { Selection } from '../src/selection/selection.js';
import { selectionCalls } from '../src/selection/selection-calls.js';
import { initialState } from '../src/state/initial-state.js';
import { Matrices } from '../src/state/matrices.js';
import { PixelStore } from '../src/textures/pixel-store.js';
import { arrayCalls } from '../src/vertices/array-calls.js';
import { bufferCalls } from '../src/vertices/buffer-calls.js';
import { BufferObjects } from '../src/vertices/buffer-objects.js';
import { ClientArrays } from '../src/vertices/client-arrays.js';
import { drawCalls } from '../src/vertices/draw-calls.js';
import { ATTRIBUTE_SIZES } from '../src/vertices/geometry.js';
import { Immediate } from '../src/vertices/immediate.js';
import { CurrentValues } from '../src/vertices/slots.js';
import { vertexCalls } from '../src/vertices/vertex-calls.js';

const FAMILIES = [
  [attributeCalls, enableCalls, lightingCalls, materialCalls, matrixCalls, rasterisationCalls],
  [vertexCalls, arrayCalls, drawCalls, bufferCalls, listCalls, selectionCalls],
].flat();

/** A geometry's primitives with every attribute of every corner spelt out, however it was batched. */
function spelt(geometry, { state, matrices }) {
  const { texCoords, fogCoord } = state.current;
  const current = { ...state.current, texCoord0: texCoords[0], texCoord1: texCoords[1], fogCoord: [fogCoord] };
  const corner = (vertex) =>
    Object.fromEntries(
      Object.entries(ATTRIBUTE_SIZES).map(([name, size]) => [
        name,
        Array.from(geometry[name]?.subarray(vertex * size, (vertex + 1) * size) ?? current[name].slice(0, size)),
      ]),
    );
  const { corners, indices, flags } = geometry;
  return Array.from({ length: geometry.primitiveCount }, (_, i) => ({
    corners: Array.from(indices.subarray(i * corners, (i + 1) * corners), corner),
    flags: flags[i],
    shift: matrices.modelview[12],
  }));
}

/** The vertex, list and selection calls above a drawer that notes what it is given. */
export function recordingGL() {
  const errors = new Errors(false);
  const [draws, released] = [[], []];
  const [state, buffers] = [initialState(64, 64), new BufferObjects()];
  const context = {
    state,
    buffers,
    current: new CurrentValues(state),
    matrices: new Matrices(),
    arrays: new ClientArrays(buffers),
    pixelStore: new PixelStore(),
    feedback: new Feedback(),
    attributeStacks: { server: [], client: [] },
    inPrimitive: false,
    fail: (code, reason) => errors.record(code, reason),
    drawer: {
      claim() {},
      draw(geometry) {
        const { enabled, lighting } = context.state;
        const tracking = enabled.has(GL.GL_COLOR_MATERIAL) && [lighting.colorMaterialFace, lighting.colorMaterialMode];
        const materials = structuredClone(lighting.materials);
        draws.push({
          geometry,
          primitives: spelt(geometry, context),
          lit: enabled.has(GL.GL_LIGHTING),
          tracking,
          materials,
        });
      },
      release: (geometry) => released.push(geometry),
    },
  };
  Object.assign(context, {
    immediate: new Immediate(context),
    lists: new Lists(context),
    selection: new Selection(context),
  });
  const gl = Object.assign({}, ...FAMILIES.map((family) => dispatch(context, family(context))));
  const drawn = () => {
    context.immediate.flush();
    return draws;
  };
  return {
    gl,
    state: context.state,
    released,
    drawn,
    primitives: () => drawn().flatMap((draw) => draw.primitives),
    error: () => errors.take(),
    run(calls) {
      for (const [name, ...args] of calls) gl[name](...args);
    },
  };
}

/** The calls for one primitive whose vertices have these x, and y = 0. */
export const primitive = (mode, xs) => [['glBegin', mode], ...xs.map((x) => ['glVertex2f', x, 0]), ['glEnd']];

/** The calls that compile `calls` as a list. */
export const list = (name, calls, mode = GL.GL_COMPILE) => [['glNewList', name, mode], ...calls, ['glEndList']];
