// Shaders and objects that the programs share.
import type { Capabilities, ShaderFeature } from '@triptych/core';
import { filter, noise, type Point, plain, square } from './kit.js';
import { GL, type GL21 } from './program.js';

/** Hands on the colour and the first unit's coordinates, and `place`, which runs from -1 to 1. */
export const PASSING = `varying vec4 place;
void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; gl_TexCoord[0] = gl_MultiTexCoord0; place = gl_Vertex; }`;

/** Links a program and uses it. A stage that is null is the fixed function's. `before` precedes linking. */
export function use(
  gl: GL21,
  vertex: string | null,
  fragment: string | null,
  before?: (program: number) => void,
): number {
  const program = gl.glCreateProgram();
  for (const [type, source] of [
    [GL.VERTEX_SHADER, vertex],
    [GL.FRAGMENT_SHADER, fragment],
  ] as const) {
    if (!source) continue;
    const shader = gl.glCreateShader(type);
    gl.glShaderSource(shader, 1, [source], null);
    gl.glCompileShader(shader);
    gl.glAttachShader(program, shader);
    gl.glDeleteShader(shader);
  }
  before?.(program);
  gl.glLinkProgram(program);
  gl.glUseProgram(program);
  gl.glDeleteProgram(program);
  return program;
}

/** A `main` with this body, after some declarations. */
export const main = (body: string, declarations = '', version = 120): string =>
  `#version ${version}\n${declarations}\nvoid main() { ${body} }`;

/** Fills the cell with a colour that depends on `place`. `before` is given the program. */
export function paint(
  gl: GL21,
  color: string,
  declarations = '',
  version = 120,
  before?: (program: number) => void,
): void {
  const program = use(
    gl,
    `#version ${version}\n${PASSING}`,
    main(`gl_FragColor = vec4(${color});`, `varying vec4 place; ${declarations}`, version),
  );
  before?.(program);
  plain(gl, GL.QUADS, square(1));
}

/** Whether a device has these features. */
export const having =
  (...features: ShaderFeature[]) =>
  ({ shaderFeatures }: Capabilities): boolean =>
    features.every((feature) => shaderFeatures.includes(feature));

/** Fills a buffer, and leaves it bound. */
export function buffer(gl: GL21, target: number, name: number, data: ArrayBufferView): void {
  gl.glBindBuffer(target, name);
  gl.glBufferData(target, data.byteLength, data, GL.STATIC_DRAW);
}

/** Gives a generic attribute some points from a new buffer. */
export function attribute(gl: GL21, index: number, name: number, points: readonly Point[]): void {
  buffer(gl, GL.ARRAY_BUFFER, name, Float32Array.from(points.flat()));
  gl.glVertexAttribPointer(index, points[0].length, GL.FLOAT, 0, 0, 0);
  gl.glEnableVertexAttribArray(index);
}

/** Binds texture 1 with 4 by 4 by 4 texels. */
export function volume(gl: GL21, target: number, filtering: number): void {
  gl.glBindTexture(target, 1);
  gl.glTexImage3D(target, 0, GL.RGBA, 4, 4, 4, 0, GL.RGBA, GL.UNSIGNED_BYTE, noise(256));
  filter(gl, filtering, filtering, target);
}

/** Binds texture 1 as a cube map with faces of 2 by 2. */
export function cube(gl: GL21, filtering: number): void {
  gl.glBindTexture(GL.TEXTURE_CUBE_MAP, 1);
  for (let face = 0; face < 6; face++) {
    gl.glTexImage2D(
      GL.TEXTURE_CUBE_MAP_POSITIVE_X + face,
      0,
      GL.RGB,
      2,
      2,
      0,
      GL.RGBA,
      GL.UNSIGNED_BYTE,
      noise(16, face),
    );
  }
  filter(gl, filtering, filtering, GL.TEXTURE_CUBE_MAP);
  for (const axis of [GL.TEXTURE_WRAP_S, GL.TEXTURE_WRAP_T])
    gl.glTexParameteri(GL.TEXTURE_CUBE_MAP, axis, GL.CLAMP_TO_EDGE);
}

/** Binds texture 1 with levels of 32 by 32 down to 1 by 1, each of one colour but for its first texel. */
export function levels(gl: GL21, minify: number, internalFormat = GL.RGBA): void {
  gl.glBindTexture(GL.TEXTURE_2D, 1);
  for (let level = 0, side = 32; side; level++, side >>= 1) {
    const color = noise(4, level);
    gl.glTexImage2D(
      GL.TEXTURE_2D,
      level,
      internalFormat,
      side,
      side,
      0,
      GL.RGBA,
      GL.UNSIGNED_BYTE,
      Uint8Array.from({ length: 4 * side * side }, (_, i) => (i < 4 ? 255 : color[i % 4])),
    );
  }
  filter(gl, minify, GL.LINEAR);
}
