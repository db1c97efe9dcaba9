// What a picture from Mesa cannot show: the values that OpenGL's calls read back.
import type { Renderer } from '@triptych/core';
import * as GL from '@triptych/gl21';
import type { Case } from '../../case.js';
import { expectEqual, expectPixel, expectRefusal } from '../../expect.js';

const { GL_TEXTURE_2D, GL_RGBA, GL_UNSIGNED_BYTE } = GL;

/** Fills the window's quarters from the bottom left, row by row. Each has its own colour, depth and stencil value. */
function drawQuarters(renderer: Renderer): GL.GL21 {
  const gl = GL.createGL21(renderer, { debug: true });
  gl.glEnable(GL.GL_SCISSOR_TEST);
  for (const i of [0, 1, 2, 3]) {
    gl.glScissor(32 * (i & 1), 32 * (i >> 1), 32, 32);
    gl.glClearColor((i + 1) / 5, 0.2, i / 3, 0.4);
    gl.glClearDepth(i / 3);
    gl.glClearStencil(85 * i);
    gl.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT | GL.GL_STENCIL_BUFFER_BIT);
  }
  gl.glDisable(GL.GL_SCISSOR_TEST);
  return gl;
}

const QUARTERS = [0, 1, 2, 3].map((i) => [51 * (i + 1), 51, 85 * i, 102]);

function readCase(samples: 1 | 4): Case {
  return {
    name: `gl21 pixels: glReadPixels gives colour, depth and stencil as they were at the call, with samples: ${samples}`,
    samples,
    async draw(renderer) {
      const gl = drawQuarters(renderer);
      const centre = (format: number, type: number) => gl.glReadPixels(31, 31, 2, 2, format, type, [] as number[]);
      const hasDepth = renderer.device.capabilities.shaderFeatures.includes('frag-depth');
      const readDepth = () => centre(GL.GL_DEPTH_COMPONENT, GL.GL_FLOAT);
      const colors = centre(GL_RGBA, GL_UNSIGNED_BYTE);
      const sums = centre(GL.GL_LUMINANCE, GL.GL_FLOAT);
      const stencils = centre(GL.GL_STENCIL_INDEX, GL.GL_UNSIGNED_SHORT);
      const depths = hasDepth ? readDepth() : expectRefusal('unsupported', readDepth);
      const corner = gl.glReadPixels(-1, 63, 2, 2, GL.GL_BGR, GL_UNSIGNED_BYTE, new Uint8Array(14).fill(9));
      gl.glClearColor(0, 1, 0, 1);
      gl.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT | GL.GL_STENCIL_BUFFER_BIT);
      gl.glFlush();
      expectEqual(await colors, QUARTERS.flat(), 'the colours');
      expectEqual(await sums, [0.4, 14 / 15, 1, 1], 'the luminances', 1e-6);
      expectEqual(await stencils, [0, 85, 170, 255], 'the stencil values');
      expectEqual(await corner, [9, 9, 9, 170, 51, 153, 9, 9, 9, 9, 9, 9, 9, 9], 'a read past the edge');
      const found = await depths;
      if (hasDepth) expectEqual(found, [0, 1 / 3, 2 / 3, 1], 'the depths', 2 ** -22);
    },
    check: (picture) => expectPixel(picture, 32, 32, [0, 255, 0]),
  };
}

const copyCase: Case = {
  name: 'gl21 pixels: copies of a frame of 4 samples are converted, ordered with the draws, and give mipmaps',
  samples: 4,
  async draw(renderer) {
    const gl = drawQuarters(renderer);
    const level = (index: number) => gl.glGetTexImage(GL_TEXTURE_2D, index, GL_RGBA, GL_UNSIGNED_BYTE, [] as number[]);
    gl.glTexParameteri(GL_TEXTURE_2D, GL.GL_GENERATE_MIPMAP, GL.GL_TRUE);
    gl.glPixelTransferf(GL.GL_RED_BIAS, 0.2);
    gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL.GL_LUMINANCE_ALPHA, 31, 31, 2, 2, 0);
    gl.glPixelTransferf(GL.GL_RED_BIAS, 0);
    const [grey, mean] = [level(0), level(1)];
    gl.glBindTexture(GL_TEXTURE_2D, 1);
    gl.glTexParameteri(GL_TEXTURE_2D, GL.GL_TEXTURE_MIN_FILTER, GL.GL_NEAREST);
    gl.glTexParameteri(GL_TEXTURE_2D, GL.GL_TEXTURE_MAG_FILTER, GL.GL_NEAREST);
    // Three texels wide, which WebGL1 cannot repeat. The last column is then replaced, from memory and from the frame.
    gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL.GL_RGB, 31, 31, 3, 2, 0);
    gl.glTexSubImage2D(GL_TEXTURE_2D, 0, 2, 0, 1, 1, GL.GL_RGB, GL_UNSIGNED_BYTE, [255, 255, 255]);
    gl.glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 2, 1, 0, 0, 1, 1);
    gl.glEnable(GL_TEXTURE_2D);
    gl.glBegin(GL.GL_QUADS);
    for (const [s, t] of [
      [0, 0],
      [1, 0],
      [1, 1],
      [0, 1],
    ]) {
      gl.glTexCoord2f(s, t);
      gl.glVertex2f(2 * s - 1, 2 * t - 1);
    }
    gl.glEnd();
    gl.glTexImage2D(GL_TEXTURE_2D, 0, GL.GL_RGB, 3, 2, 0, GL.GL_RGB, GL_UNSIGNED_BYTE, null);
    gl.glFlush();
    expectEqual(
      await grey,
      [102, 153, 204, 255].flatMap((red) => [red, 0, 0, 102]),
      'the copy',
    );
    expectEqual(await mean, [178.5, 0, 0, 102], 'its mipmap', 0.5);
  },
  check(picture) {
    const texels = [QUARTERS[2], QUARTERS[3], QUARTERS[0], QUARTERS[0], QUARTERS[1], [255, 255, 255]];
    for (const [i, color] of texels.entries()) {
      expectPixel(picture, 10 + 21 * (i % 3), i < 3 ? 16 : 48, [...color.slice(0, 3), 255]);
    }
  },
};

/** The cases for reading and copying pixels. */
export const pixelCases: readonly Case[] = [readCase(1), readCase(4), copyCase];
