import { expect, test } from 'vitest';
import * as GL from '../src/index.js';
import { watchDrawing } from './drawn-vertices.js';
import { startGL } from './start.js';

const { Model } = GL;
const VCN = [0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0];

test('interleaved data reaches the drawer and the entity, whatever the order of the setters', async () => {
  const { gl } = await startGL({ debug: true });
  const drawn = watchDrawing(gl);
  const model = new Model(gl).setIndexArray([2, 0, 1]).setVertexAttribData(VCN).setVertexAttribLayout('VCN');
  model.render();
  const [[provoking]] = drawn();
  expect(provoking).toMatchObject({ position: [1, 0, 0, 1], color: [0, 1, 0, 1], normal: [0, 1, 0] });
  gl.glLineWidth(3);
  const { options } = model.toEntity({ layer: 'grid' });
  expect([...options.normals]).toEqual([0, 0, 1, 0, 1, 0, 1, 0, 0]);
  expect(options).toMatchObject({ colorSchema: 'per-vertex', lighting: false, lineWidth: 3, layer: 'grid' });
});

test('each face of a strip gets its own colour and normal', async () => {
  const { gl } = await startGL({ debug: true });
  const drawn = watchDrawing(gl);
  const model = new Model(gl).setPrimitiveType('triangle-strip').setLighting(true).setColorSchema('per-primitive');
  model
    .setVertexArray([0, 0, -2, 2, 0, 0, 0, 0, 0, 2, 2, 0])
    .setColorArray(Uint8Array.of(255, 0, 0, 0, 0, 255))
    .render();
  const looks = drawn().map((corners) => corners.map(({ color, normal }) => [...color, ...normal].join()));
  expect(looks).toEqual([Array(3).fill('1,0,0,1,0,-1,0'), Array(3).fill('0,0,1,1,0,0,1')]);
});

test('rendering leaves the state as it was', async () => {
  const { gl, get } = await startGL({ debug: true });
  const names = [
    GL.GL_CURRENT_COLOR,
    GL.GL_CURRENT_NORMAL,
    GL.GL_LIGHTING,
    GL.GL_NORMALIZE,
    GL.GL_COLOR_MATERIAL,
    GL.GL_SHADE_MODEL,
    GL.GL_ATTRIB_STACK_DEPTH,
  ];
  const state = () => [
    ...names.map(get),
    gl.glGetMaterialfv(GL.GL_FRONT, GL.GL_DIFFUSE),
    gl.glGetMaterialfv(GL.GL_FRONT, GL.GL_SPECULAR),
  ];
  const before = state();
  const model = new Model(gl).setVertexAttribLayout('VCN').setVertexAttribData(VCN).setShadeModel('flat');
  model
    .setLighting(true)
    .setMaterial({ specular: [1, 1, 1], shininess: 500 })
    .render();
  expect(state()).toEqual(before);
  for (let i = 0; i < 16; i++) gl.glPushAttrib(0);
  expect(() => model.render()).toThrow('attribute stack');
});

test.each([
  ['wrong-usage', 'setVertexArray', (model) => model.setVertexArray(undefined)],
  ['wrong-length', 'layout VN takes 6', (model) => model.setVertexAttribLayout('VN').setVertexAttribData(VCN)],
  ['invalid-value', '"VCN"', (model) => model.setVertexAttribLayout('VNC')],
  ['invalid-value', '"quad-strip"', (model) => model.setPrimitiveType('quad')],
  ['out-of-range', 'indices[1] is 9', (model) => model.setIndexArray([0, 9, 1])],
  ['wrong-length', 'model.colors', (model) => model.setColorSchema('per-vertex')],
  ['invalid-value', 'model.color', (model) => model.setMonoColor([255, 0, 0])],
  ['unknown-option', '"gloss"', (model) => model.setMaterial({ gloss: 1 })],
])('%s names %s when the model is used, and nothing is drawn', async (code, words, spoil) => {
  const { gl } = await startGL();
  const drawn = watchDrawing(gl);
  const model = spoil(new Model(gl).setVertexArray(VCN));
  const refusal = expect.objectContaining({ code, message: expect.stringContaining(words) });
  expect(() => model.render()).toThrow(refusal);
  expect(() => model.toEntity()).toThrow(refusal);
  expect(drawn()).toEqual([]);
});
