// Shapes and set-ups that the programs share.
import { GL, type GL21, SIDE } from './program.js';

/** Two or three coordinates. */
export type Point = readonly number[];

/** Eight colours that are easy to tell apart, with differing alphas. */
export const COLORS = [
  [1, 0.1, 0.1, 1],
  [0.1, 0.9, 0.2, 0.8],
  [0.2, 0.4, 1, 0.3],
  [1, 0.9, 0.1, 0.6],
  [0.9, 0.2, 0.9, 0.9],
  [0.1, 0.9, 0.9, 0.4],
  [1, 0.6, 0.3, 0.7],
  [0.9, 0.9, 0.9, 0.2],
];

/** The numbers from 0 up to `count`. */
export const range = (count: number): number[] => [...Array(count).keys()];

/** `count` points round the middle, anticlockwise. */
export function ring(count: number, radius = 0.85): Point[] {
  return range(count).map((i) => [Math.cos, Math.sin].map((f) => radius * f(0.3 + (2 * Math.PI * i) / count)));
}

/** Eight points that alternate between top and bottom, as strips want them. */
export const ZIGZAG: Point[] = /* @__PURE__ */ range(8).map((i) => [
  0.53 * (i >> 1) - 0.84 + 0.1 * (i % 2),
  i % 2 ? -0.8 : 0.8,
]);

/** Enables each capability. */
export function enable(gl: GL21, ...capabilities: number[]): void {
  for (const capability of capabilities) gl.glEnable(capability);
}

/** One primitive. `before` precedes each vertex; by default it gives each its own colour. */
export function shape(
  gl: GL21,
  mode: number,
  points: readonly Point[],
  before: (index: number) => void = (index) => gl.glColor4fv(COLORS[index % COLORS.length]),
): void {
  gl.glBegin(mode);
  for (const [index, [x, y, z = 0]] of points.entries()) {
    before(index);
    gl.glVertex3f(x, y, z);
  }
  gl.glEnd();
}

/** One primitive under the current values. */
export function plain(gl: GL21, mode: number, points: readonly Point[]): void {
  shape(gl, mode, points, () => {});
}

/** The corners of a square whose edges lie between pixels, anticlockwise from the bottom left. */
export function square(half = 0.875, z = 0): Point[] {
  return range(4).map((i) => [i % 3 ? half : -half, i < 2 ? -half : half, z]);
}

/** A square whose texture coordinates run from `low` to `high`, on both units. */
export function card(gl: GL21, low = 0, high = 1, half = 0.75): void {
  shape(gl, GL.QUADS, square(half), (i) => {
    const [s, t] = [i % 3 ? high : low, i < 2 ? low : high];
    gl.glTexCoord2f(s, t);
    gl.glMultiTexCoord2f(GL.TEXTURE1, t, s);
  });
}

/** A rectangle of one colour. */
export function box(
  gl: GL21,
  color: readonly number[],
  left: number,
  bottom: number,
  right: number,
  top: number,
): void {
  gl.glColor4fv(color);
  gl.glRectf(left, bottom, right, top);
}

/** Four upright stripes that fill the cell, to blend with. */
export function stripes(gl: GL21): void {
  for (const i of range(4)) box(gl, COLORS[i], i / 2 - 1, -1, i / 2 - 0.5, 1);
}

/** A curved sheet that faces +z, with unit normals. `before` precedes each vertex. */
export function dome(gl: GL21, before?: (column: number, row: number) => void, steps = 4): void {
  for (const strip of range(steps)) {
    gl.glBegin(GL.QUAD_STRIP);
    for (const i of range(2 * steps + 2)) {
      const [column, row] = [i >> 1, strip + 1 - (i % 2)];
      const [x, y] = [column, row].map((at) => (1.25 * at) / steps - 0.625);
      const z = Math.sqrt(1 - x * x - y * y);
      before?.(column, row);
      gl.glNormal3f(x, y, z);
      gl.glTexCoord2f(column / steps, row / steps);
      gl.glVertex3f(1.2 * x, 1.2 * y, z - 0.7);
    }
    gl.glEnd();
  }
}

/** Looks at the origin from 3 away, where the cell is 2 wide. */
export function perspective(gl: GL21): void {
  gl.glMatrixMode(GL.PROJECTION);
  gl.glFrustum(-1 / 3, 1 / 3, -1 / 3, 1 / 3, 1, 9);
  gl.glMatrixMode(GL.MODELVIEW);
  gl.glTranslatef(0, 0, -3);
}

/** Makes a unit one pixel, from the cell's bottom left. */
export function inPixels(gl: GL21): void {
  gl.glMatrixMode(GL.PROJECTION);
  gl.glOrtho(0, SIDE, 0, SIDE, -1, 1);
  gl.glMatrixMode(GL.MODELVIEW);
}

/** A shiny orange material under light 0, from the upper right. */
export function lit(gl: GL21): void {
  enable(gl, GL.LIGHTING, GL.LIGHT0);
  gl.glLightfv(GL.LIGHT0, GL.POSITION, [0.5, 0.4, 1, 0]);
  gl.glMaterialfv(GL.FRONT_AND_BACK, GL.AMBIENT_AND_DIFFUSE, [0.8, 0.4, 0.1, 0.7]);
  gl.glMaterialfv(GL.FRONT_AND_BACK, GL.SPECULAR, [0.3, 0.5, 0.7, 1]);
  gl.glMaterialf(GL.FRONT_AND_BACK, GL.SHININESS, 12);
}

/** Bytes that differ widely from one to the next. */
export function noise(length: number, seed = 0): Uint8Array {
  return Uint8Array.from({ length }, (_, i) => Math.imul((i + 7 * seed + 3) ** 2, 0x9e3779b1) >>> 24);
}

/** Sets both filters of the bound texture. */
export function filter(gl: GL21, minify: number, magnify = minify, target = GL.TEXTURE_2D): void {
  gl.glTexParameteri(target, GL.TEXTURE_MIN_FILTER, minify);
  gl.glTexParameteri(target, GL.TEXTURE_MAG_FILTER, magnify);
}

/** Binds and enables an unfiltered texture of 4 by 4. */
export function texture(gl: GL21, internalFormat = GL.RGBA, name = 1): void {
  gl.glBindTexture(GL.TEXTURE_2D, name);
  gl.glTexImage2D(GL.TEXTURE_2D, 0, internalFormat, 4, 4, 0, GL.RGBA, GL.UNSIGNED_BYTE, noise(64, name));
  filter(gl, GL.NEAREST);
  gl.glEnable(GL.TEXTURE_2D);
}

/** Blends by the source's alpha. */
export function translucent(gl: GL21): void {
  gl.glEnable(GL.BLEND);
  gl.glBlendFunc(GL.SRC_ALPHA, GL.ONE_MINUS_SRC_ALPHA);
}

/** Green fog that begins at a distance of 2. */
export function fog(gl: GL21, mode = GL.LINEAR): void {
  gl.glEnable(GL.FOG);
  gl.glFogi(GL.FOG_MODE, mode);
  gl.glFogfv(GL.FOG_COLOR, [0.1, 0.8, 0.3, 0]);
  gl.glFogf(GL.FOG_DENSITY, 0.3);
  gl.glFogf(GL.FOG_START, 2);
  gl.glFogf(GL.FOG_END, 4);
}

/** Compiles what `calls` does into a list. */
export function compile(gl: GL21, name: number, calls: () => void, mode = GL.COMPILE): void {
  gl.glNewList(name, mode);
  calls();
  gl.glEndList();
}

/** Calls `draw` with each quarter of the cell standing for the whole. */
export function quarters(gl: GL21, draw: (index: number) => void): void {
  for (const i of range(4)) {
    gl.glPushMatrix();
    gl.glTranslatef((i % 2) - 0.5, (i >> 1) - 0.5, 0);
    gl.glScalef(0.5, 0.5, 1);
    draw(i);
    gl.glPopMatrix();
  }
}
