import { expect, test } from 'vitest';
import * as GL from '../src/constants.js';
import { list, recordingGL } from './recording-gl.js';

const shape = (mode, ...corners) => [['glBegin', mode], ...corners.map((xyz) => ['glVertex3fv', xyz]), ['glEnd']];

/** Wider than the view, with no corner in it, and sloping from z = -0.5 at its left edge to 0.5 at its right. */
const SLOPE = shape(GL.GL_QUADS, [-4, -4, -2], [4, -4, 2], [4, 4, 2], [-4, 4, -2]);

function select(calls, size = 16) {
  const it = recordingGL();
  const words = new Uint32Array(16);
  it.run([['glSelectBuffer', size, words], ['glRenderMode', GL.GL_SELECT], ['glPushName', 7], ...calls]);
  const hits = it.gl.glRenderMode(GL.GL_RENDER);
  expect(it.drawn()).toEqual([]);
  return {
    hits,
    words: [...words],
    depths: [words[1], words[2]].map((z) => +(z / 2 ** 32).toFixed(6)),
    error: it.error(),
  };
}

test('depths are those of what the frustum and the clip planes leave', () => {
  expect(select(SLOPE)).toMatchObject({ hits: 1, depths: [0.25, 0.75] });
  const half = [
    ['glClipPlane', GL.GL_CLIP_PLANE3, [1, 0, 0, 0]],
    ['glEnable', GL.GL_CLIP_PLANE3],
  ];
  expect(select([...list(1, SLOPE), ...half, ['glCallList', 1]]).depths).toEqual([0.5, 0.75]);
  expect(select(shape(GL.GL_LINES, [0, 0, 0], [0, 0, 5])).depths).toEqual([0.5, 1]);
});

test('what passes a corner of the view is no hit', () => {
  expect(select(shape(GL.GL_TRIANGLES, [0, 3, 0], [3, 0, 0], [3, 3, 0])).hits).toBe(0);
  expect(
    select([...shape(GL.GL_LINES, [0, 3, 0], [3, 0, 0]), ...shape(GL.GL_POINTS, [0, 0, 1.5], [NaN, 0, 0])]).hits,
  ).toBe(0);
});

test('a culled face is no hit', () => {
  const culling = (...calls) => select([['glEnable', GL.GL_CULL_FACE], ...calls, ...SLOPE]).hits;
  expect([culling(), culling(['glFrontFace', GL.GL_CW]), culling(['glCullFace', GL.GL_FRONT_AND_BACK])]).toEqual([
    1, 0, 0,
  ]);
});

test('records hold the name stack, and overflow is reported', () => {
  const point = shape(GL.GL_POINTS, [0, 0, -1]);
  const calls = [...point, ['glPushName', 8], ['glLoadName', 9], ...point];
  expect(select(calls, 9)).toMatchObject({ hits: 2, words: [1, 0, 0, 7, 2, 0, 0, 7, 9, ...Array(7).fill(0)] });
  expect(select(calls, 8)).toMatchObject({ hits: -1, words: [1, 0, 0, 7, 2, 0, 0, 7, ...Array(8).fill(0)] });
  expect(select([['glPopName'], ['glPopName']]).error).toBe(GL.GL_STACK_UNDERFLOW);
  expect(select(Array(64).fill(['glPushName', 1])).error).toBe(GL.GL_STACK_OVERFLOW);
  expect(select([['glInitNames'], ['glLoadName', 1]]).error).toBe(GL.GL_INVALID_OPERATION);
});
