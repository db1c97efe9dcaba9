import { expect, test } from 'vitest';
import * as GL from '../src/index.js';
import { startGL } from './start.js';

/** What some calls feed back in a window of 64 by 48, where a unit is a pixel. */
async function fed(type, draw, size = 64) {
  const { gl } = await startGL({ debug: true });
  const buffer = new Float32Array(size);
  gl.glMatrixMode(GL.GL_PROJECTION);
  gl.glOrtho(0, 64, 0, 48, -1, 1);
  gl.glFeedbackBuffer(size, type, buffer);
  gl.glRenderMode(GL.GL_FEEDBACK);
  draw(gl);
  const count = gl.glRenderMode(GL.GL_RENDER);
  return count < 0 ? count : [...buffer.subarray(0, count)].map((value) => +value.toFixed(3));
}

function primitive(gl, mode, ...points) {
  gl.glBegin(mode);
  for (const point of points) gl.glVertex2fv(point);
  gl.glEnd();
}

test('feeds back tokens, and lines as they are clipped', async () => {
  const values = await fed(GL.GL_2D, (gl) => {
    gl.glPassThrough(7);
    primitive(gl, GL.GL_LINE_STRIP, [10, 10], [20, 10], [108, 32]);
    primitive(gl, GL.GL_POINTS, [-1, 0], [3, 4]);
  });
  expect(values).toEqual([
    GL.GL_PASS_THROUGH_TOKEN,
    7,
    GL.GL_LINE_RESET_TOKEN,
    10,
    10,
    20,
    10,
    GL.GL_LINE_TOKEN,
    20,
    10,
    64,
    21,
    GL.GL_POINT_TOKEN,
    3,
    4,
  ]);
});

test('feeds back lit colours, and leaves out what is culled', async () => {
  const values = await fed(GL.GL_3D_COLOR, (gl) => {
    for (const capability of [GL.GL_LIGHTING, GL.GL_LIGHT0, GL.GL_CULL_FACE]) gl.glEnable(capability);
    primitive(gl, GL.GL_TRIANGLES, [0, 0], [8, 0], [0, 6], [0, 0], [0, 6], [8, 0]);
  });
  const lit = [0.5, 0.84, 0.84, 0.84, 1];
  expect(values).toEqual([GL.GL_POLYGON_TOKEN, 3, 0, 0, ...lit, 8, 0, ...lit, 0, 6, ...lit]);
});

test('says when the buffer was too short', async () => {
  expect(await fed(GL.GL_2D, (gl) => primitive(gl, GL.GL_POINTS, [1, 1], [2, 2]), 5)).toBe(-1);
});
