import { expect, onTestFinished, test } from 'vitest';
import { createLegacyGL, GL_COLOR_BUFFER_BIT } from '../src/gl21.js';

test('a canvas goes in, and a gl that draws through WebGL1 comes out', async () => {
  const gl = await createLegacyGL(new OffscreenCanvas(2, 1), { debug: true });
  onTestFinished(() => gl.renderer.dispose());
  gl.glClearColor(0, 0, 1, 1);
  gl.glClear(GL_COLOR_BUFFER_BIT);
  gl.glRectf(0, -1, 1, 1);
  gl.glFlush();
  expect(gl.renderer.backend).toBe('webgl1');
  expect([...(await gl.renderer.readPixels()).data]).toEqual([0, 0, 255, 255, 255, 255, 255, 255]);
  expect(() => gl.glLineWidth(0)).toThrow('GL_INVALID_VALUE');
  await expect(createLegacyGL(new OffscreenCanvas(1, 1), { sample: 4 })).rejects.toThrow('no option "sample"');
});
