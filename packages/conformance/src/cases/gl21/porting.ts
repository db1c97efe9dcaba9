// The routine of docs/porting.md at each step of its port, and a lit model beside its entity.
import { Camera, type Picture, RenderableEntity, type Renderer, Scene } from '@triptych/core';
import * as GL from '@triptych/gl21';
import type { Case } from '../../case.js';
import { expectCount, expectEqual, expectPixel } from '../../expect.js';

const CORNERS = [8, 8, 0, 56, 8, 0, 56, 56, 0, 8, 56, 0, 32, 40, 0];
const GROUPS = [
  { color: [1, 1, 0], indices: [0, 1, 3] },
  { color: [1, 0, 0], indices: [2, 4] },
];

function rawCalls(gl: GL.GL21): void {
  gl.glPointSize(6);
  gl.glEnableClientState(GL.GL_VERTEX_ARRAY);
  gl.glVertexPointer(3, GL.GL_DOUBLE, 0, CORNERS);
  for (const { color, indices } of GROUPS) {
    gl.glColor3fv(color);
    gl.glDrawElements(GL.GL_POINTS, indices.length, GL.GL_UNSIGNED_INT, indices);
  }
  gl.glDisableClientState(GL.GL_VERTEX_ARRAY);
}

function withShaders(gl: GL.GL21): void {
  const program = gl.glCreateProgram();
  for (const [type, source] of [
    [
      GL.GL_VERTEX_SHADER,
      'layout(location = 0) in vec3 corner; void main() { gl_Position = vec4(corner / 32 - vec3(1, 1, 0), 1); }',
    ],
    [GL.GL_FRAGMENT_SHADER, 'uniform vec3 color; out vec4 result; void main() { result = vec4(color, 1); }'],
  ] as const) {
    const shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, 2, ['#version 330\n', source]);
    gl.glCompileShader(shader);
    gl.glAttachShader(program, shader);
  }
  gl.glLinkProgram(program);
  gl.glUseProgram(program);
  gl.glBindVertexArray(gl.glGenVertexArrays(1)[0]);
  gl.glBindBuffer(GL.GL_ARRAY_BUFFER, 1);
  gl.glBufferData(GL.GL_ARRAY_BUFFER, 4 * CORNERS.length, CORNERS, GL.GL_STATIC_DRAW);
  gl.glVertexAttribPointer(0, 3, GL.GL_FLOAT, false, 0, 0);
  gl.glEnableVertexAttribArray(0);
  for (const { color, indices } of GROUPS) {
    gl.glUniform3fv(gl.glGetUniformLocation(program, 'color'), 1, color);
    gl.glDrawElements(GL.GL_POINTS, indices.length, GL.GL_UNSIGNED_INT, indices);
  }
  gl.glBindVertexArray(0);
  gl.glBindBuffer(GL.GL_ARRAY_BUFFER, 0);
  gl.glUseProgram(0);
}

function models(gl: GL.GL21): GL.Model[] {
  gl.glPointSize(6);
  return GROUPS.map(({ color, indices }) =>
    new GL.Model(gl).setPrimitiveType('points').setVertexArray(CORNERS).setIndexArray(indices).setMonoColor(color),
  );
}

const entities = () =>
  GROUPS.map((group) => new RenderableEntity({ primitive: 'points', positions: CORNERS, pointSize: 6, ...group }));

/** Ways to take a picture, all with one unit as one pixel and with OpenGL's first light. */
function studio(renderer: Renderer) {
  const gl = GL.createGL21(renderer, { debug: true });
  gl.glMatrixMode(GL.GL_PROJECTION);
  gl.glOrtho(0, 64, 0, 64, -50, 50);
  gl.glClearColor(0, 0, 0, 1);
  gl.glEnable(GL.GL_LIGHT0);
  return {
    gl,
    ofCalls(draw: () => void): Promise<Picture> {
      gl.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT);
      draw();
      gl.glFlush();
      return renderer.readPixels();
    },
    ofEntities(all: RenderableEntity[]): Promise<Picture> {
      const scene = new Scene({
        camera: new Camera({ projection: 'orthographic', height: 64, eye: [32, 32, 50], target: [32, 32, 0] }),
        background: [0, 0, 0, 1],
        ambient: [0.2, 0.2, 0.2],
        lights: [{ type: 'directional', direction: [0, 0, -1], color: [1, 1, 1], space: 'camera' }],
      });
      for (const entity of all) scene.add(entity);
      renderer.render(scene);
      return renderer.readPixels();
    },
  };
}

/** Cases for the way from raw calls to entities. */
export const portingCases: readonly Case[] = [
  {
    name: 'gl21 porting: raw calls, shaders, models and entities draw the same corners',
    async draw(renderer) {
      const { gl, ofCalls, ofEntities } = studio(renderer);
      const { data } = await ofCalls(() => rawCalls(gl));
      expectEqual((await ofCalls(() => withShaders(gl))).data, data, 'the picture of the shaders');
      const modelled = await ofCalls(() => models(gl).map((model) => model.render()));
      expectEqual(modelled.data, data, 'the picture of the models');
      expectEqual((await ofEntities(models(gl).map((model) => model.toEntity()))).data, data, 'that of toEntity');
      expectEqual((await ofEntities(entities())).data, data, 'that of the entities');
    },
    check(picture) {
      expectCount(picture, [255, 255, 0], 3 * 36);
      expectCount(picture, [255, 0, 0], 2 * 36);
      expectPixel(picture, 32, 24, [255, 0, 0]);
    },
  },
  {
    name: 'gl21 porting: a lit model and its entity look alike',
    async draw(renderer) {
      const { gl, ofCalls, ofEntities } = studio(renderer);
      // A roof whose two faces have the normals (-0.6, 0, 0.8) and (0.8, 0, 0.6).
      const roof = new GL.Model(gl).setPrimitiveType('quad-strip').setLighting(true).setColorSchema('per-primitive');
      roof.setVertexArray([8, 56, 0, 8, 8, 0, 40, 56, 24, 40, 8, 24, 58, 56, 0, 58, 8, 0]);
      roof.setColorArray([1, 0.5, 0, 0, 0.5, 1]).setMaterial({ ambient: [0, 1, 0] });
      const { data } = await ofEntities([roof.toEntity()]);
      expectEqual((await ofCalls(() => roof.render())).data, data, 'the picture of the model', 1);
    },
    check(picture) {
      expectPixel(picture, 24, 32, [204, 153, 0], 1);
      expectPixel(picture, 48, 32, [0, 128, 153], 1);
    },
  },
];
