// Script time of gl21's ways to give vertices, up to and including glFlush, on a backend that draws nothing.
// Run after a build: node packages/gl21/bench/immediate.mjs
import { GCProfiler } from 'node:v8';
import { createRenderer } from '@triptych/core';
import { build } from 'esbuild';
import * as GL from '../dist/index.js';

const QUADS = 100_000;
const FRAMES = 15;

const entryPoints = [new URL('../../core/test/null-backend.ts', import.meta.url).pathname];
const { outputFiles } = await build({ entryPoints, bundle: true, format: 'esm', write: false });
const { nullBackend, nullCanvas } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
const renderer = await createRenderer({ canvas: nullCanvas(), backends: [nullBackend()] });
const gl = GL.createGL21(renderer);
const { glBegin, glEnd, glColor3f, glColor4ub, glMaterialfv, glNormal3fv, glTexCoord2f, glVertex3f, glVertex3fv } = gl;

function quad(i) {
  const x = i / QUADS;
  glBegin(GL.GL_QUADS);
  glVertex3f(x, 0.25, 0);
  glVertex3f(x + 0.5, 0.25, 0);
  glVertex3f(x + 0.5, 0.75, 0);
  glVertex3f(x, 0.75, 0);
  glEnd();
}

function coloured() {
  for (let i = 0; i < QUADS; i++) {
    glColor3f(i / QUADS, 0.5, 0.5);
    quad(i);
  }
}

const vector = [0.5, 0.5, 0.5, 1];

function everyAttribute() {
  glBegin(GL.GL_QUADS);
  for (let i = 0; i < 4 * QUADS; i++) {
    vector[0] = i / QUADS;
    glColor4ub(i & 255, 0, 0, 255);
    glNormal3fv(vector);
    glTexCoord2f(i & 1, 0.5);
    glVertex3fv(vector);
  }
  glEnd();
}

function materials() {
  gl.glEnable(GL.GL_LIGHTING);
  for (let i = 0; i < QUADS; i++) {
    vector[0] = i / QUADS;
    glMaterialfv(GL.GL_FRONT, GL.GL_AMBIENT_AND_DIFFUSE, vector);
    quad(i);
  }
  gl.glDisable(GL.GL_LIGHTING);
}

gl.glNewList(1, GL.GL_COMPILE);
coloured();
gl.glEndList();
gl.glVertexPointer(
  3,
  GL.GL_FLOAT,
  0,
  Float32Array.from({ length: 12 * QUADS }, (_, i) => Math.sin(i)),
);
gl.glEnableClientState(GL.GL_VERTEX_ARRAY);

const CASES = {
  'glBegin and a colour for each quad': coloured,
  'colour, normal and texture for each vertex': everyAttribute,
  'a material for each quad': materials,
  glDrawArrays: () => gl.glDrawArrays(GL.GL_QUADS, 0, 4 * QUADS),
  glCallList: () => gl.glCallList(1),
};

function timeOf(draw) {
  const start = performance.now();
  draw();
  gl.glFlush();
  return performance.now() - start;
}

const rows = Object.entries(CASES).map(([name, draw]) => {
  for (let i = 0; i < 5; i++) timeOf(draw);
  const profiler = new GCProfiler();
  profiler.start();
  const median = Array.from({ length: FRAMES }, () => timeOf(draw)).sort((a, b) => a - b)[FRAMES >> 1];
  const collections = profiler.stop().statistics.length;
  return [
    name,
    { ms: +median.toFixed(2), 'million vertices/s': +((4 * QUADS) / median / 1000).toFixed(1), collections },
  ];
});
console.log(`${QUADS} quads; the median of ${FRAMES} frames, and the garbage collections in all of them`);
console.table(Object.fromEntries(rows));
renderer.dispose();
