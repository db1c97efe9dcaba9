import { createRenderer } from '@triptych/core';
import * as GL from '@triptych/gl21';
import { chosenBackends } from '../../backends.js';
import { runExample } from '../../page.js';

/** Compiles a cube: one face, turned six ways. */
function compileCube(gl: GL.GL21): number {
  const cube = gl.glGenLists(1);
  gl.glNewList(cube, GL.GL_COMPILE);
  for (let face = 0; face < 6; face++) {
    gl.glPushMatrix();
    if (face < 4) gl.glRotatef(90 * face, 0, 1, 0);
    else gl.glRotatef(face === 4 ? 90 : -90, 1, 0, 0);
    gl.glBegin(GL.GL_QUADS);
    gl.glNormal3f(0, 0, 1);
    gl.glVertex3f(-1, -1, 1);
    gl.glVertex3f(1, -1, 1);
    gl.glVertex3f(1, 1, 1);
    gl.glVertex3f(-1, 1, 1);
    gl.glEnd();
    gl.glPopMatrix();
  }
  gl.glEndList();
  return cube;
}

runExample(async (canvas) => {
  const renderer = await createRenderer({ canvas, backends: chosenBackends() });
  const gl = GL.createGL21(renderer, { debug: true });
  const cube = compileCube(gl);
  gl.glEnable(GL.GL_DEPTH_TEST);
  gl.glEnable(GL.GL_LIGHTING);
  gl.glEnable(GL.GL_LIGHT0);
  gl.glMaterialfv(GL.GL_FRONT, GL.GL_AMBIENT_AND_DIFFUSE, [1, 0.6, 0.2, 1]);
  gl.glMatrixMode(GL.GL_PROJECTION);
  gl.gluPerspective(40, canvas.width / canvas.height, 1, 20);
  gl.glMatrixMode(GL.GL_MODELVIEW);

  function draw(time: number): void {
    gl.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT);
    gl.glLoadIdentity();
    gl.gluLookAt(0, 3, 5, 0, 0, 0, 0, 1, 0);
    gl.glRotatef(time / 20, 0, 1, 0);
    gl.glCallList(cube);
    gl.glFlush();
    requestAnimationFrame(draw);
  }
  requestAnimationFrame(draw);
  return renderer.backend;
});
