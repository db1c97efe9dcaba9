import { expect, test } from 'vitest';
import * as GL from '../src/index.js';
import { watchDrawing } from './drawn-vertices.js';
import { startGL } from './start.js';

const close = (numbers) => numbers.map((each) => expect.closeTo(each, 5));

test('a curve in a list follows its control points, and leaves the current colour alone', async () => {
  const { gl, get } = await startGL({ debug: true });
  const drawn = watchDrawing(gl);
  const points = [0, 0, 0, 99, 1, 2, 0, 99, 2, 0, 4];
  gl.glNewList(1, GL.GL_COMPILE);
  gl.glMap1f(GL.GL_MAP1_VERTEX_3, 2, 4, 4, 3, points);
  gl.glMap1d(GL.GL_MAP1_COLOR_4, 2, 4, 4, 2, [1, 0, 0, 1, 0, 0, 1, 1]);
  gl.glEnable(GL.GL_MAP1_VERTEX_3);
  gl.glEnable(GL.GL_MAP1_COLOR_4);
  gl.glBegin(GL.GL_LINES);
  gl.glEvalCoord1f(2);
  gl.glEvalCoord1dv([3]);
  gl.glEnd();
  gl.glEndList();
  points.fill(0);
  gl.glCallList(1);
  const [[end, start]] = drawn();
  expect([start.position, start.color, end.position, end.color]).toEqual([
    [0, 0, 0, 1],
    [1, 0, 0, 1],
    [1, 1, 1, 1],
    [0.5, 0, 0.5, 1],
  ]);
  expect(get(GL.GL_CURRENT_COLOR)).toEqual([1, 1, 1, 1]);
  expect([GL.GL_ORDER, GL.GL_DOMAIN].flatMap((query) => gl.glGetMapiv(GL.GL_MAP1_VERTEX_3, query))).toEqual([3, 2, 4]);
});

test('a rational patch is an exact quarter cylinder, with its own normals', async () => {
  const { gl } = await startGL({ debug: true });
  const drawn = watchDrawing(gl);
  const w = Math.SQRT1_2;
  const points = [
    [1, 0, 1],
    [w, w, w],
    [0, 1, 1],
  ].flatMap(([x, y, weight]) => [x, y, 0, weight, x, y, weight, weight]);
  gl.glMap2f(GL.GL_MAP2_VERTEX_4, 0, 1, 8, 3, 0, 1, 4, 2, points);
  gl.glEnable(GL.GL_MAP2_VERTEX_4);
  gl.glEnable(GL.GL_AUTO_NORMAL);
  gl.glMapGrid2f(4, 0, 1, 2, 0, 1);
  gl.glEvalMesh2(GL.GL_FILL, 0, 4, 0, 2);
  const triangles = drawn();
  expect(triangles).toHaveLength(16);
  for (const {
    position: [x, y, , weight],
    normal,
  } of triangles.flat()) {
    expect([Math.hypot(x, y) / weight, ...normal]).toEqual(close([1, x / weight, y / weight, 0]));
  }
  const count = (mode) => {
    gl.glEvalMesh2(mode, 0, 4, 0, 2);
    return drawn().length;
  };
  expect([GL.GL_POINT, GL.GL_LINE].map(count)).toEqual([5 * 3, 4 * 3 + 5 * 2]);
});
