import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as GL from '../src/constants.js';
import { watchDrawing } from './drawn-vertices.js';
import { list, primitive, recordingGL } from './recording-gl.js';
import { startGL } from './start.js';

const SEED = { seed: 21, numRuns: 200 };
const xsOf = (recording) =>
  recording.primitives().map(({ corners }) => corners.map(({ position }) => position[0]).join(''));
const near = (values) => values.map((value) => expect.closeTo(value, 5));

describe('immediate mode', () => {
  test.each([
    [GL.GL_POINTS, '0 1 2 3 4', '00000'],
    [GL.GL_LINES, '10 32', '88'],
    [GL.GL_LINE_LOOP, '10 21 32 43 04', '80000'],
    [GL.GL_LINE_STRIP, '10 21 32 43', '8000'],
    [GL.GL_TRIANGLES, '201', 'f'],
    [GL.GL_TRIANGLE_STRIP, '201 321 423', 'fff'],
    [GL.GL_TRIANGLE_FAN, '201 302 403', 'fff'],
    [GL.GL_QUADS, '301 312', 'b6'],
    [GL.GL_QUAD_STRIP, '320 301', 'b6'],
    [GL.GL_POLYGON, '012 023 034', 'b26'],
  ])('five vertices of mode %i start at their provoking vertices', (mode, corners, flags) => {
    const it = recordingGL();
    it.run(primitive(mode, [0, 1, 2, 3, 4]));
    expect(xsOf(it).join(' ')).toBe(corners);
    expect(
      it
        .primitives()
        .map((each) => each.flags.toString(16))
        .join(''),
    ).toBe(flags);
  });

  test('edge flags hide edges of quads, and none of a strip', () => {
    const it = recordingGL();
    it.run([
      ['glBegin', GL.GL_QUADS],
      ['glVertex2f', 0, 0],
      ['glEdgeFlag', false],
      ['glVertex2f', 1, 0],
      ['glEdgeFlagv', [1]],
    ]);
    it.run([
      ['glVertex2f', 2, 0],
      ['glVertex2f', 3, 0],
      ['glEnd'],
      ['glEdgeFlag', 0],
      ...primitive(GL.GL_TRIANGLE_STRIP, [0, 1, 2]),
    ]);
    expect(it.primitives().map((each) => each.flags)).toEqual([0xb, 4, 0xf]);
  });

  test('typed forms are normalised and filled up', () => {
    const { gl, state } = recordingGL();
    gl.glColor3b(-128, 127, 0);
    expect(state.current.color).toEqual(near([-1, 1, 1 / 255, 1]));
    gl.glColor4usv(Uint16Array.of(65535, 0, 13107, 0));
    expect(state.current.color).toEqual(near([1, 0, 0.2, 0]));
    gl.glNormal3fv(new Uint8Array(Float32Array.of(1, 2, 3).buffer));
    gl.glMultiTexCoord1iv(GL.GL_TEXTURE1, [7]);
    expect([state.current.normal, state.current.texCoords[1]]).toEqual([
      [1, 2, 3],
      [7, 0, 0, 1],
    ]);
    expect(() => gl.glColor3fv([1, 1])).toThrow(expect.objectContaining({ code: 'wrong-length' }));
  });

  test('primitives join until state changes', () => {
    const it = recordingGL();
    it.run([
      ['glRecti', 0, 0, 1, 1],
      ['glColor3f', 1, 0, 0],
      ['glRectfv', [2, 0], [3, 1]],
      ['glTranslatef', 1, 0, 0],
      ['glRectd', 0, 0, 1, 1],
    ]);
    expect(
      it
        .drawn()
        .map((draw) =>
          draw.primitives.map(({ corners, shift }) => [corners[2].position[0], corners[0].color[1], shift]),
        ),
    ).toEqual([
      [
        [1, 1, 0],
        [1, 1, 0],
        [3, 0, 0],
        [3, 0, 0],
      ],
      [
        [1, 0, 1],
        [1, 0, 1],
      ],
    ]);
  });
});

describe('materials between vertices', () => {
  const strip = (material) => [
    ['glBegin', GL.GL_TRIANGLE_STRIP],
    ...[
      [0, 0],
      [1, 0],
      [0, 1],
    ].flatMap((xy, i) => [...material(i / 4), ['glVertex2fv', xy]]),
    ['glEnd'],
  ];
  const set = (property, red, face = GL.GL_FRONT_AND_BACK) => ['glMaterialfv', face, property, [red, 0, 0, 1]];
  const LIGHT = [
    ['glEnable', GL.GL_LIGHTING],
    ['glEnable', GL.GL_LIGHT0],
  ];
  const reds = ({ primitives }) => primitives[0].corners.map(({ color }) => color[0]);

  test('one colour is tracked, and stays on the GPU in a list', () => {
    const it = recordingGL();
    const calls = strip((red) => [set(GL.GL_AMBIENT, red), set(GL.GL_DIFFUSE, red), set(GL.GL_SPECULAR, 0.5)]);
    it.run([...list(1, calls), ...LIGHT, ['glCallList', 1], ['glCallList', 1]]);
    const [first, second] = it.drawn();
    expect([first.lit, first.tracking, reds(first)]).toEqual([
      true,
      [GL.GL_FRONT, GL.GL_AMBIENT_AND_DIFFUSE],
      [0.5, 0, 0.25],
    ]);
    expect(second.geometry).toBe(first.geometry);
    expect([it.state.enabled.has(GL.GL_COLOR_MATERIAL), it.state.lighting.materials[1].diffuse[0]]).toEqual([
      false,
      0.5,
    ]);
  });

  test('several are lit by the equation, on the side that shows', () => {
    const it = recordingGL();
    const calls = strip((red) => [set(GL.GL_DIFFUSE, red), set(GL.GL_EMISSION, red / 2)]);
    it.run([...LIGHT, ['glNormal3f', 0, 0.6, 0.8], ...calls]);
    it.run([['glLightModeli', GL.GL_LIGHT_MODEL_TWO_SIDE, 1], ['glFrontFace', GL.GL_CW], ...calls]);
    const [front, back] = it.drawn();
    expect([front.lit, it.state.enabled.has(GL.GL_LIGHTING)]).toEqual([false, true]);
    expect(reds(front)).toEqual(near([0.5, 0, 0.25].map((red) => 0.04 + red / 2 + 0.8 * red)));
    expect(reds(back)).toEqual(near([0.5, 0, 0.25].map((red) => 0.04 + red / 2)));
  });

  test('a colour for each face is one draw', () => {
    const it = recordingGL();
    it.run([
      ...LIGHT,
      ...[0.25, 0.5, 1].flatMap((red) => [set(GL.GL_DIFFUSE, red, GL.GL_FRONT), ['glRectf', 0, 0, 1, 1]]),
    ]);
    expect(it.drawn().length).toBe(1);
    expect(it.primitives().map(({ corners }) => corners[0].color[0])).toEqual([0.25, 0.25, 0.5, 0.5, 1, 1]);
  });
});

describe('arrays', () => {
  const TYPES = {
    b: [Int8Array, GL.GL_BYTE],
    ub: [Uint8Array, GL.GL_UNSIGNED_BYTE],
    s: [Int16Array, GL.GL_SHORT],
    us: [Uint16Array, GL.GL_UNSIGNED_SHORT],
    i: [Int32Array, GL.GL_INT],
    ui: [Uint32Array, GL.GL_UNSIGNED_INT],
    f: [Float32Array, GL.GL_FLOAT],
    d: [Float64Array, GL.GL_DOUBLE],
  };
  const ELEMENTS = 6;
  const array = (name, capability, sizes, suffixes) =>
    fc.record({
      name: fc.constant(name),
      capability: fc.constant(capability),
      size: fc.constantFrom(...sizes),
      suffix: fc.constantFrom(...suffixes),
      gap: fc.nat(2),
      home: fc.constantFrom('typed', 'plain', 'buffer'),
      numbers: fc.array(fc.integer({ min: -200, max: 200 }), { minLength: 6 * ELEMENTS, maxLength: 6 * ELEMENTS }),
    });

  function point(gl, { name, capability, size, suffix, gap, home, numbers }) {
    const [Type, code] = TYPES[suffix];
    const data = Type.from(numbers);
    gl.glBindBuffer(GL.GL_ARRAY_BUFFER, home === 'buffer' ? capability : 0);
    if (home === 'buffer') {
      // At an odd offset, which no typed array could view.
      gl.glBufferData(GL.GL_ARRAY_BUFFER, data.byteLength + 3, null, GL.GL_STATIC_DRAW);
      gl.glBufferSubData(GL.GL_ARRAY_BUFFER, 3, data.byteLength, data);
    }
    const layout = [
      size,
      code,
      gap && (size + gap) * Type.BYTES_PER_ELEMENT,
      { typed: data, plain: [...data], buffer: 3 }[home],
    ];
    gl[`gl${name}Pointer`](...layout.slice(name === 'Normal' ? 1 : 0));
    gl.glEnableClientState(capability);
    return (i) => [`gl${name}${size}${suffix}`, ...data.subarray(i * (size + gap), i * (size + gap) + size)];
  }

  test('equal immediate mode', () => {
    const others = fc.tuple(
      fc.option(array('Color', GL.GL_COLOR_ARRAY, [3, 4], Object.keys(TYPES))),
      fc.option(array('Normal', GL.GL_NORMAL_ARRAY, [3], [...'bsifd'])),
      fc.option(array('TexCoord', GL.GL_TEXTURE_COORD_ARRAY, [1, 2, 3, 4], [...'sifd'])),
    );
    const position = array('Vertex', GL.GL_VERTEX_ARRAY, [2, 3, 4], [...'sifd']);
    const indices = fc.array(fc.nat(ELEMENTS - 1), { maxLength: 12 });
    const check = (others, position, indices, mode, indexType) => {
      const [it, direct] = [recordingGL(), recordingGL()];
      const givers = [...others.filter(Boolean), position].map((each) => point(it.gl, each));
      const [Indices, code] = TYPES[indexType];
      const draws = [
        ['glDrawElements', mode, indices.length, code, Indices.from(indices)],
        ['glDrawArrays', mode, 1, 5],
      ];
      it.run([...draws, ...list(1, draws), ['glCallList', 1]]);
      expect(it.state.current.color).toEqual([1, 1, 1, 1]);
      it.run([['glBegin', mode], ...indices.map((i) => ['glArrayElement', i]), ['glEnd']]);
      for (const elements of [indices, [1, 2, 3, 4, 5], indices, [1, 2, 3, 4, 5], indices]) {
        direct.run([['glBegin', mode], ...elements.flatMap((i) => givers.map((give) => give(i))), ['glEnd']]);
      }
      expect([it.error(), it.primitives()]).toEqual([0, direct.primitives()]);
    };
    fc.assert(fc.property(others, position, indices, fc.nat(9), fc.constantFrom('ub', 'us', 'ui'), check), SEED);
  });

  test('interleaved bytes and floats, with 32-bit indices', () => {
    const it = recordingGL();
    const floats = new Float32Array(6 * 70_000);
    floats.set([0.5, 0.25, 0, 1, 2, 3], 6 * 69_999);
    new Uint8Array(floats.buffer).set([255, 0, 51, 0], 4 * (6 * 69_999 + 2));
    it.run([
      ['glInterleavedArrays', GL.GL_T2F_C4UB_V3F, 0, floats],
      ['glDrawElements', GL.GL_POINTS, 1, GL.GL_UNSIGNED_INT, [69_999]],
    ]);
    expect(it.primitives()[0].corners[0]).toMatchObject({
      position: [1, 2, 3, 1],
      texCoord0: [0.5, 0.25, 0, 1],
      color: near([1, 0, 0.2, 0]),
    });
  });

  test.each([
    ['glDrawArrays', GL.GL_POINTS, 1, 3],
    ['glDrawArrays', GL.GL_POINTS, 0, 2 ** 31],
    ['glDrawElements', GL.GL_POINTS, 1, GL.GL_UNSIGNED_BYTE, [3]],
    ['glDrawElements', GL.GL_POINTS, 1, GL.GL_UNSIGNED_INT, [-1]],
    ['glDrawElements', GL.GL_POINTS, 2 ** 31, GL.GL_UNSIGNED_BYTE, [0]],
    ['glDrawElements', GL.GL_POINTS, 1, GL.GL_UNSIGNED_BYTE, 0],
    ['glArrayElement', 3],
  ])('%s does not read outside an array', (...call) => {
    const it = recordingGL();
    it.run([
      ['glVertexPointer', 2, GL.GL_FLOAT, 0, new Float32Array(7)],
      ['glEnableClientState', GL.GL_VERTEX_ARRAY],
      call,
    ]);
    expect([it.error(), it.drawn()]).toEqual([GL.GL_INVALID_OPERATION, []]);
  });

  test('a buffer is mapped, read back, saved with the arrays and deleted', () => {
    const it = recordingGL();
    const { gl } = it;
    const [name] = gl.glGenBuffers(1);
    expect(gl.glIsBuffer(name)).toBe(false);
    it.run([
      ['glBindBuffer', GL.GL_ARRAY_BUFFER, name],
      ['glBufferData', GL.GL_ARRAY_BUFFER, 8, null, GL.GL_STREAM_DRAW],
    ]);
    it.run([
      ['glVertexPointer', 2, GL.GL_FLOAT, 0, 0],
      ['glEnableClientState', GL.GL_VERTEX_ARRAY],
    ]);
    new Float32Array(gl.glMapBuffer(GL.GL_ARRAY_BUFFER, GL.GL_WRITE_ONLY).buffer).set([5, 6]);
    gl.glDrawArrays(GL.GL_POINTS, 0, 1);
    expect([it.error(), gl.glUnmapBuffer(GL.GL_ARRAY_BUFFER)]).toEqual([GL.GL_INVALID_OPERATION, true]);
    const y = new Float32Array(1);
    gl.glGetBufferSubData(GL.GL_ARRAY_BUFFER, 4, 4, y);
    it.run([
      ['glPushClientAttrib', GL.GL_CLIENT_VERTEX_ARRAY_BIT],
      ['glVertexPointer', 3, GL.GL_SHORT, 0, 2],
      ['glPopClientAttrib'],
    ]);
    it.run([
      ['glDrawArrays', GL.GL_POINTS, 0, 1],
      ['glDeleteBuffers', 1, name],
      ['glDrawArrays', GL.GL_POINTS, 0, 1],
    ]);
    expect([y[0], xsOf(it), it.error()]).toEqual([6, ['5'], GL.GL_INVALID_OPERATION]);
  });
});

test('a value that varies between vertices is current for evaluators, arrays and queries', async () => {
  const { gl, get } = await startGL({ debug: true });
  const drawn = watchDrawing(gl);
  const point = (red) => {
    gl.glColor3f(red, 0, 0);
    gl.glVertex2f(0, 0);
  };
  for (const map of [GL.GL_MAP1_VERTEX_3, GL.GL_MAP1_COLOR_4]) {
    gl.glMap1f(map, 0, 1, 4, 1, [1, 1, 1, 1]);
    gl.glEnable(map);
  }
  gl.glVertexPointer(2, GL.GL_FLOAT, 0, [0, 0]);
  gl.glColorPointer(3, GL.GL_FLOAT, 0, [0, 0, 0]);
  for (const array of [GL.GL_VERTEX_ARRAY, GL.GL_COLOR_ARRAY]) gl.glEnableClientState(array);
  gl.glBegin(GL.GL_POINTS);
  for (const red of [0.125, 0.25, 0.5]) point(red);
  gl.glEvalCoord1f(0);
  gl.glVertex2f(0, 0);
  point(0.75);
  gl.glEnd();
  gl.glDrawArrays(GL.GL_POINTS, 0, 1);
  expect(() => gl.glColor3fv([1, 1])).toThrow(/needs 3/);
  expect(get(GL.GL_CURRENT_COLOR)).toEqual([0.75, 0, 0, 1]);
  expect(drawn().map(([{ color }]) => color[0])).toEqual([0.125, 0.25, 0.5, 1, 0.5, 0.75, 0]);
});

test('a multiple draw with one bad count draws nothing, and glEnable takes an array as drivers do', () => {
  const { gl, primitives, error } = recordingGL();
  gl.glEnable(GL.GL_VERTEX_ARRAY);
  gl.glVertexPointer(2, GL.GL_FLOAT, 0, [0, 0, 1, 0, 0, 1]);
  gl.glMultiDrawArrays(GL.GL_TRIANGLES, [0, 0], [3, -1], 2);
  expect([error(), primitives().length]).toEqual([GL.GL_INVALID_VALUE, 0]);
  gl.glDrawArrays(GL.GL_TRIANGLES, 0, 3);
  expect([error(), primitives().length]).toEqual([GL.GL_NO_ERROR, 1]);
});
