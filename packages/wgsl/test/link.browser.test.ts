// The GLSL, compiled by the browser with nothing but the lines that the contract of `Shader` asks for.
import { describe, expect, test } from 'vitest';
import { compileShader } from '../src/index.js';
import { FULL } from './full-shader.js';

const EXTENSIONS = ['OES_standard_derivatives', 'EXT_shader_texture_lod', 'EXT_frag_depth', 'WEBGL_draw_buffers'];
const shader = compileShader(FULL);

function link(gl, version, entries, defines) {
  const program = gl.createProgram();
  const logs = entries.map((entry, i) => {
    const stage = gl.createShader(i ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER);
    const lines = [
      `ENTRY ${shader.entries.findIndex(({ name }) => name === entry)}`,
      'CONST_LIGHTS 2',
      'CONST_FOG true',
      'CONST_GAIN -1.5',
      ...defines,
    ];
    const head = `#version ${version === 'es100' ? '100' : '300 es'}\n${lines.map((line) => `#define TP_${line}\n`).join('')}`;
    gl.shaderSource(stage, head + shader.glsl[version]);
    gl.compileShader(stage);
    gl.attachShader(program, stage);
    return gl.getShaderInfoLog(stage);
  });
  gl.linkProgram(program);
  expect(gl.getProgramParameter(program, gl.LINK_STATUS), `${logs} ${gl.getProgramInfoLog(program)}`).toBe(true);
  const count = gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS);
  return Array.from({ length: count }, (_, i) => gl.getActiveUniform(program, i).name).sort();
}

describe.each([
  ['webgl', 'es100'],
  ['webgl2', 'es300'],
])('%s', (kind, version) => {
  const context = () => new OffscreenCanvas(1, 1).getContext(kind);

  test.each([[[]], [['FLIP', 'SUPERSAMPLED']]])('links entries that use every feature, with %j', (defines) => {
    const gl = context();
    for (const name of EXTENSIONS) gl.getExtension(name);
    const instance = version === 'es100' ? ['tp_instance'] : [];
    expect(link(gl, version, ['place', 'shade'], defines)).toEqual([...instance, 'tp_t0', 'tp_u0_0[0]', 'tp_u1_2[0]']);
  });

  test('links plain entries of the same module with no extension, and with their own uniforms only', () => {
    expect(link(context(), version, ['still', 'plain'], [])).toEqual(['tp_u1_2[0]']);
  });
});
