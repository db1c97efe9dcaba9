// Occlusion queries, and GLSL at the device level.

import { createBindGroup, createBuffer, createPipeline, submit } from '@triptych/core';
import * as GL from '@triptych/gl21';
import { compileGlsl } from '@triptych/glsl';
import { createUniforms } from '@triptych/wgsl';
import type { Case } from '../../case.js';
import { expectEqual, expectPixel } from '../../expect.js';

const counting = (samples: 1 | 4): Case => ({
  name: `gl21 queries: each sample that passes is counted, with samples: ${samples}`,
  samples,
  async draw(renderer) {
    const gl = GL.createGL21(renderer, { debug: true });
    const counted = async (draw: () => void, target: number = GL.GL_SAMPLES_PASSED) => {
      const [query] = gl.glGenQueries(1);
      gl.glBeginQuery(target, query);
      draw();
      gl.glEndQuery(target);
      return ((await gl.glGetQueryObjectuiv(query, GL.GL_QUERY_RESULT)) as number[])[0];
    };
    gl.glMatrixMode(GL.GL_PROJECTION);
    gl.glOrtho(0, 64, 0, 64, -1, 1);
    gl.glClearColor(0, 0, 0, 1);
    gl.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT);
    const twice = () => {
      gl.glRectf(0, 0, 10, 20);
      gl.glRectf(0, 0, 10, 30);
    };
    expectEqual(await counted(twice), 500 * samples, 'two rectangles with no depth test');
    gl.glEnable(GL.GL_DEPTH_TEST);
    gl.glRectf(0, 0, 64, 5);
    gl.glColorMask(false, false, false, false);
    gl.glDepthMask(false);
    expectEqual(await counted(() => gl.glRectf(30, 0, 40, 20)), 150 * samples, 'one that is partly hidden');
    expectEqual(await counted(() => gl.glRectf(0, 0, 9, 4), GL.GL_ANY_SAMPLES_PASSED), 0, 'one that is hidden');
    gl.glFlush();
  },
  check(picture) {
    expectPixel(picture, 5, 40, [255, 255, 255]);
    expectPixel(picture, 35, 50, [0, 0, 0]);
  },
});

/** What has no picture on Mesa to be held against. */
export const queryCases: readonly Case[] = [
  counting(1),
  counting(4),
  {
    name: 'compileGlsl: a program of version 330 draws at the device level, with y and depth as in OpenGL',
    draw(renderer) {
      const { device } = renderer;
      const shader = compileGlsl({
        vertex:
          '#version 330\nin vec2 corner; out vec2 place; void main() { place = corner; gl_Position = vec4(corner, -0.5, 1); }',
        fragment:
          '#version 330\nin vec2 place; uniform vec3 tint; out vec4 color; void main() { color = vec4(place.y > 0 ? tint : vec3(0.2), 1); }',
      });
      const uniforms = createUniforms(shader, 'uniforms');
      uniforms.set({ tint: [1, 0.6, 0] });
      const draw = {
        pipeline: createPipeline(device, {
          shader,
          layouts: [{ stride: 8, attributes: { corner: { format: 'float32x2' } } }],
        }),
        bindGroups: [
          createBindGroup(device, {
            shader,
            entries: { uniforms: createBuffer(device, { usage: 'uniform', data: uniforms.bytes }) },
          }),
        ],
        vertexBuffers: [createBuffer(device, { usage: 'vertex', data: Float32Array.of(-1, -1, 3, -1, -1, 3) })],
        count: 3,
      };
      submit(device, [{ kind: 'pass', colors: [renderer.frame().color], draws: [draw] }]);
    },
    check(picture) {
      expectPixel(picture, 9, 9, [255, 153, 0]);
      expectPixel(picture, 9, 55, [51, 51, 51]);
    },
  },
];
