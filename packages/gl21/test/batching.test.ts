import { createRenderer, Scene } from '@triptych/core';
import { expect, onTestFinished, test } from 'vitest';
import { BARE_CAPABILITIES, nullBackend, nullCanvas } from '../../core/test/null-backend.js';
import { createGL21, GL_COMPILE, GL_QUADS } from '../src/index.js';

/** A `gl`, and the draws and uploaded bytes that reach its backend during an action. */
async function start(capabilities = {}) {
  const provider = nullBackend(capabilities);
  let cost = { draws: 0, bytes: 0 };
  const counting = {
    name: provider.name,
    async start(options) {
      const backend = await provider.start(options);
      return {
        ...backend,
        writeBuffer(buffer, offset, bytes) {
          if (buffer.usage !== 'uniform') cost.bytes += bytes.length;
          backend.writeBuffer(buffer, offset, bytes);
        },
        submit(commands) {
          for (const command of commands) cost.draws += command.draws?.length ?? 0;
          backend.submit(commands);
        },
      };
    },
  };
  const renderer = await createRenderer({ canvas: nullCanvas(), backends: [counting] });
  onTestFinished(() => renderer.dispose());
  const gl = createGL21(renderer, { debug: true });
  function costOf(action, finish = gl.glFlush) {
    cost = { draws: 0, bytes: 0 };
    action();
    finish();
    return cost;
  }
  return { gl, renderer, costOf };
}

function quads(gl, count) {
  for (let i = 0; i < count; i++) {
    gl.glColor3f(i / count, 0, 0);
    gl.glBegin(GL_QUADS);
    for (let corner = 0; corner < 4; corner++) gl.glVertex2f(corner >> 1, (corner ^ (corner >> 1)) & 1);
    gl.glEnd();
  }
}

test.each([{}, BARE_CAPABILITIES])('100,000 immediate quads take at most 10 draws (%#)', async (capabilities) => {
  const { gl, costOf } = await start(capabilities);
  const { draws } = costOf(() => quads(gl, 100_000));
  expect(draws).toBeGreaterThan(0);
  expect(draws).toBeLessThanOrEqual(10);
});

test('a list is one draw, and uploads its geometry once', async () => {
  const { gl, costOf } = await start();
  gl.glNewList(1, GL_COMPILE);
  quads(gl, 1000);
  gl.glEndList();
  expect(costOf(() => gl.glCallList(1)).bytes).toBeGreaterThan(4000 * 8);
  gl.glTranslatef(1, 0, 0);
  expect(costOf(() => gl.glCallList(1))).toEqual({ draws: 1, bytes: 0 });
});

test('vertices that wait are drawn before a scene', async () => {
  const { gl, renderer, costOf } = await start();
  const render = () => renderer.render(new Scene(), { clear: false });
  const alone = costOf(() => {}, render).draws;
  expect(costOf(() => quads(gl, 1), render).draws).toBe(alone + 1);
});
