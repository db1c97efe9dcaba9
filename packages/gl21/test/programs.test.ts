import { describe, expect, test } from 'vitest';
import { BARE_CAPABILITIES } from '../../core/test/null-backend.js';
import * as GL from '../src/index.js';
import { startGL } from './start.js';

const VERTEX = 'void main() { gl_Position = gl_Vertex; }';

function link(gl, vertex, fragment?) {
  const program = gl.glCreateProgram();
  const shaders = [vertex, fragment].flatMap((source, i) => {
    if (!source) return [];
    const shader = gl.glCreateShader(i ? GL.GL_FRAGMENT_SHADER : GL.GL_VERTEX_SHADER);
    gl.glShaderSource(shader, 1, source);
    gl.glCompileShader(shader);
    gl.glAttachShader(program, shader);
    return shader;
  });
  gl.glLinkProgram(program);
  return {
    program,
    shaders,
    linked: gl.glGetProgramiv(program, GL.GL_LINK_STATUS)[0],
    log: gl.glGetProgramInfoLog(program),
  };
}

describe('programs', () => {
  test('take strings and bytes, cut to their lengths, and give a log with the line', async () => {
    const { gl } = await startGL({ debug: true });
    const shader = gl.glCreateShader(GL.GL_VERTEX_SHADER);
    gl.glShaderSource(
      shader,
      3,
      ['// é\nJUNK', new TextEncoder().encode('void main() {\n\0JUNK'), '  gl_Position = nothing; }'],
      [6, -1, -1],
    );
    gl.glCompileShader(shader);
    expect(gl.glGetShaderSource(shader)).toBe('// é\nvoid main() {\n  gl_Position = nothing; }');
    const [bytes, length] = [new Uint8Array(12).fill(1), [0]];
    expect(gl.glGetShaderInfoLog(shader, 8, length, bytes)).toMatch(/^0:3\(17\): error: .*nothing/);
    expect([new TextDecoder().decode(bytes), length]).toEqual(['0:3(17)\0\x01\x01\x01\x01', [7]]);
  });

  test('list their uniforms and attributes, and keep their values', async () => {
    const { gl } = await startGL({ debug: true });
    const { program } = link(
      gl,
      `#version 120
      struct Lamp { vec3 way; float gains[2]; }; uniform Lamp lamps[2]; uniform mat2x3 turn; uniform bool on = true; uniform float idle;
      attribute mat2 pair; attribute float weight;
      void main() { gl_Position = gl_Vertex + vec4(turn * pair[1] + lamps[1].way, on ? lamps[0].gains[1] : weight); }`,
    );
    const listed = (count, describe) =>
      Array.from({ length: gl.glGetProgramiv(program, count)[0] }, (_, i) => Object.values(describe(program, i)));
    expect(listed(GL.GL_ACTIVE_UNIFORMS, gl.glGetActiveUniform)).toEqual([
      ...[0, 1].flatMap((i) => [
        [`lamps[${i}].way`, 1, GL.GL_FLOAT_VEC3],
        [`lamps[${i}].gains[0]`, 2, GL.GL_FLOAT],
      ]),
      ['turn', 1, GL.GL_FLOAT_MAT2x3],
      ['on', 1, GL.GL_BOOL],
    ]);
    expect(listed(GL.GL_ACTIVE_ATTRIBUTES, gl.glGetActiveAttrib).map(([name]) => name)).toEqual([
      'gl_Vertex',
      'pair',
      'weight',
    ]);
    expect(['gl_Vertex', 'pair', 'weight', 'none'].map((name) => gl.glGetAttribLocation(program, name))).toEqual([
      -1, 1, 3, -1,
    ]);
    const at = (name) => gl.glGetUniformLocation(program, name);
    expect(['idle', 'lamps', 'on[0]', 'lamps[0].gains[2]'].map(at)).toEqual([-1, -1, -1, -1]);
    gl.glUseProgram(program);
    gl.glUniformMatrix2x3fv(at('turn'), 1, true, [1, 2, 3, 4, 5, 6]);
    gl.glUniform1fv(at('lamps[0].gains[1]'), 5, [7]);
    expect(
      ['turn', 'lamps[0].gains[1]', 'lamps[1].way', 'on'].map((name) => gl.glGetUniformfv(program, at(name))),
    ).toEqual([[1, 3, 5, 2, 4, 6], [7], [0, 0, 0], [1]]);
    expect(() => gl.glUniform1i(at('lamps[0].gains'), 1)).toThrow(/gains has the type float; the call gives int/);
    expect(() => gl.glUniform1iv(at('on'), 2, [0, 0])).toThrow(/no array/);
  });

  test("lay a block out as the specification's example does", async () => {
    const { gl } = await startGL({ debug: true });
    const { program } = link(
      gl,
      `#version 140
      struct F { int d; bvec2 e; }; struct O { uvec3 j; vec2 k; float l[2]; vec2 m; mat3 n[2]; };
      layout(std140) uniform Example { float a; vec2 b; vec3 c; F f; float g; float h[2]; mat2x3 i; O o[2]; };
      void main() { gl_Position = vec4(a); }`,
    );
    const offsets = {
      a: 0,
      b: 8,
      c: 16,
      'f.d': 32,
      'f.e': 40,
      g: 48,
      h: 64,
      i: 96,
      'o[0].j': 128,
      'o[0].k': 144,
      'o[0].l': 160,
      'o[0].m': 192,
      'o[0].n': 208,
      'o[1].j': 304,
    };
    const names = Object.keys(offsets);
    expect(
      gl.glGetActiveUniformsiv(
        program,
        names.length,
        gl.glGetUniformIndices(program, names.length, names),
        GL.GL_UNIFORM_OFFSET,
      ),
    ).toEqual(Object.values(offsets));
    expect(gl.glGetActiveUniformBlockiv(program, 0, GL.GL_UNIFORM_BLOCK_DATA_SIZE)).toEqual([480]);
    gl.glUseProgram(program);
    gl.glRectf(0, 0, 1, 1);
    expect(() => gl.glFlush()).toThrow(/no buffer is bound to point 0, which the block Example reads/);
  });

  test('live while they are attached or in use, and then leave nothing on the device', async () => {
    const { gl, renderer } = await startGL({ debug: true });
    const cycle = () => {
      const { program, shaders } = link(gl, VERTEX);
      gl.glUseProgram(program);
      gl.glDeleteShader(shaders[0]);
      gl.glDeleteProgram(program);
      gl.glRectf(0, 0, 1, 1);
      const lives = () => [gl.glIsProgram(program), gl.glIsShader(shaders[0])];
      expect(lives()).toEqual([true, true]);
      gl.glUseProgram(0);
      expect(lives()).toEqual([false, false]);
      return renderer.device.stats.resources;
    };
    expect(cycle()).toBe(cycle());
  });

  test('go on drawing after a link that fails', async () => {
    const { gl, renderer } = await startGL({ debug: true });
    const { program, shaders } = link(gl, VERTEX);
    gl.glUseProgram(program);
    gl.glShaderSource(shaders[0], 1, 'nonsense');
    gl.glCompileShader(shaders[0]);
    gl.glLinkProgram(program);
    gl.glRectf(0, 0, 1, 1);
    gl.glFlush();
    expect([gl.glGetProgramiv(program, GL.GL_LINK_STATUS), renderer.stats.drawCalls]).toEqual([[0], 1]);
  });

  test.each([
    ['#version 130\nuniform uint n; void main() { gl_FragColor = vec4(n); }', /no unsigned integers/],
    ['#version 130\nuniform int n; void main() { gl_FragColor = vec4(n & 3); }', /needs glsl-300/],
    ['void main() { gl_FragColor = dFdx(gl_FragCoord); }', /needs derivatives/],
    ['uniform vec4 list[200]; uniform int n; void main() { gl_FragColor = list[n]; }', /bytes/],
    [
      '#version 150\nuniform sampler2DMS image; out vec4 color; void main() { color = texelFetch(image, ivec2(0), 0); }',
      /left out/,
    ],
  ])('that a device cannot run do not link, and say why: %s', async (fragment, reason) => {
    const { gl } = await startGL({}, BARE_CAPABILITIES);
    expect(link(gl, VERTEX, fragment)).toMatchObject({ linked: 0, log: expect.stringMatching(reason) });
  });
});

describe('buffer objects', () => {
  async function mesh(usage) {
    const { gl, renderer } = await startGL({ debug: true });
    gl.glBindBuffer(GL.GL_ARRAY_BUFFER, 1);
    gl.glBufferData(GL.GL_ARRAY_BUFFER, 36_000, new Float32Array(9000), usage);
    gl.glVertexPointer(3, GL.GL_FLOAT, 0, 0);
    gl.glEnableClientState(GL.GL_VERTEX_ARRAY);
    /** Whether a frame uploads vertices, and not only uniforms. */
    const uploads = (count = 3000) => {
      gl.glDrawArrays(GL.GL_TRIANGLES, 0, count);
      gl.glFlush();
      return renderer.stats.uploadedBytes > 2048;
    };
    return { gl, uploads, held: () => renderer.device.stats.gpuBytes };
  }

  test.each([null, VERTEX])(
    'upload nothing after their first frame, until they change, under the shader %s',
    async (source) => {
      const { gl, uploads } = await mesh(GL.GL_STATIC_DRAW);
      if (source) gl.glUseProgram(link(gl, source).program);
      expect([uploads(), uploads()]).toEqual([true, false]);
      const changes = [
        () => gl.glBufferSubData(GL.GL_ARRAY_BUFFER, 0, 4, [1]),
        () =>
          gl.glMapBufferRange(GL.GL_ARRAY_BUFFER, 4, 4, GL.GL_MAP_WRITE_BIT) && gl.glUnmapBuffer(GL.GL_ARRAY_BUFFER),
        () => {
          gl.glBindBuffer(GL.GL_PIXEL_PACK_BUFFER, 1);
          return gl.glReadPixels(0, 0, 1, 1, GL.GL_RGBA, GL.GL_UNSIGNED_BYTE, 0);
        },
      ];
      for (const change of changes) {
        await change();
        expect([uploads(), uploads(), uploads()]).toEqual([true, true, false]);
      }
    },
  );

  test('take bounded memory for a range that keeps changing, and none once deleted', async () => {
    const { gl, uploads, held } = await mesh(GL.GL_STATIC_DRAW);
    uploads(3);
    const before = held();
    uploads();
    const once = held() - before;
    for (let count = 2700; count < 3000; count += 3) uploads(count);
    expect(held() - before).toBeLessThanOrEqual(4 * once);
    gl.glDeleteBuffers(1, [1]);
    expect(held()).toBe(before);
  });
});
