import { createRenderer } from '@triptych/core';
import { nullBackend, nullCanvas } from '../../core/test/null-backend.js';
import * as GL from '../src/constants.js';
import { createGL21 } from '../src/index.js';

const constants = new Map(Object.entries(GL));

/** The constant that is named so after GL_. */
export const named = (name) => constants.get(`GL_${name}`);

/** A `gl` on a backend that draws nothing, with a window of 64 by 64. */
export async function start(capabilities = {}) {
  const backend = nullBackend(capabilities);
  const renderer = await createRenderer({ canvas: nullCanvas(), backends: [backend], samples: 1 });
  const gl = createGL21(renderer);
  const errorOf = (act) => {
    act();
    return gl.glGetError();
  };
  return { backend, renderer, gl, errorOf };
}
