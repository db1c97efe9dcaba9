import type { EntityState, Numbers, Vector } from '@triptych/core';
import { Assembly, colorScaleOf, cross, moved, PRIMITIVES, refuse, strideOf, unit } from '@triptych/core/internal';
import { ATTRIBUTE_STACK_DEPTH } from '../calls/attributes.js';
import * as GL from '../constants.js';
import type { GL21 } from '../create-gl21.js';
import type { Description } from './description.js';

const rgba = ([red, green, blue, alpha = 1]: Numbers) => [red, green, blue, alpha];

/** Draws a model with the calls that it stands for, so that it can be compiled into a list or selected. */
export function drawModel(gl: GL21, model: EntityState, set: Description): void {
  const assembly = new Assembly(model);
  if (!assembly.count) return;
  // If the push failed, the pop would take the caller's attributes.
  if (gl.glGetIntegerv(GL.GL_ATTRIB_STACK_DEPTH)?.[0] === ATTRIBUTE_STACK_DEPTH) {
    refuse(
      'limit-exceeded',
      `a model needs a free level of the attribute stack; all ${ATTRIBUTE_STACK_DEPTH} are in use`,
    );
  }
  gl.glPushAttrib(GL.GL_CURRENT_BIT | GL.GL_LIGHTING_BIT | GL.GL_TRANSFORM_BIT);
  try {
    gl.glEnable(GL.GL_NORMALIZE);
    if (set.shadeModel) gl.glShadeModel(set.shadeModel === 'flat' ? GL.GL_FLAT : GL.GL_SMOOTH);
    if (model.lighting === false) gl.glDisable(GL.GL_LIGHTING);
    if (model.lighting) gl.glEnable(GL.GL_LIGHTING);
    if (set.color || model.colors || model.material) setMaterial(gl, model);
    if (set.color && !model.colors) gl.glColor4fv(rgba(set.color));
    // A list may be called under other lighting than it was compiled under.
    const mayBeLit = model.lighting ?? (gl.glIsEnabled(GL.GL_LIGHTING) || !!gl.glGetIntegerv(GL.GL_LIST_INDEX)?.[0]);
    const faceted = mayBeLit && !model.normals && assembly.cornersOf(0) > 2;
    if (faceted || model.colorSchema === 'per-primitive') drawApart(gl, model, assembly, faceted);
    else drawJoined(gl, model);
  } finally {
    gl.glPopAttrib();
  }
}

function setMaterial(gl: GL21, { material }: EntityState): void {
  const { ambient, diffuse, specular = [0, 0, 0], shininess = 32 } = material ?? {};
  const face = GL.GL_FRONT_AND_BACK;
  gl.glDisable(GL.GL_COLOR_MATERIAL);
  if (material) {
    if (ambient) gl.glMaterialfv(face, GL.GL_AMBIENT, rgba(ambient));
    if (diffuse) gl.glMaterialfv(face, GL.GL_DIFFUSE, rgba(diffuse));
    gl.glMaterialfv(face, GL.GL_SPECULAR, rgba(specular));
    gl.glMaterialf(face, GL.GL_SHININESS, Math.min(shininess, 128));
  }
  if (ambient && diffuse) return;
  gl.glColorMaterial(face, ambient ? GL.GL_DIFFUSE : diffuse ? GL.GL_AMBIENT : GL.GL_AMBIENT_AND_DIFFUSE);
  gl.glEnable(GL.GL_COLOR_MATERIAL);
}

/** The function that sends one of the model's colours, by its number. */
function colorSender(gl: GL21, model: EntityState): (item: number) => void {
  const { colors } = model;
  if (!colors) return () => {};
  const [stride, scale] = [strideOf(model, 'colors'), colorScaleOf(colors)];
  return (item) => {
    const at = stride * item;
    gl.glColor4f(
      colors[at] / scale,
      colors[at + 1] / scale,
      colors[at + 2] / scale,
      stride === 4 ? colors[at + 3] / scale : 1,
    );
  };
}

/** The function that sends a vertex with all that it has, by its number. */
function vertexSender(gl: GL21, model: EntityState): (vertex: number) => void {
  const { positions, normals } = model;
  const sendColor = model.colorSchema === 'per-vertex' ? colorSender(gl, model) : null;
  return (vertex) => {
    const at = 3 * vertex;
    sendColor?.(vertex);
    if (normals) gl.glNormal3f(normals[at], normals[at + 1], normals[at + 2]);
    gl.glVertex3d(positions[at], positions[at + 1], positions[at + 2]);
  };
}

function drawJoined(gl: GL21, model: EntityState): void {
  const { indices, positions } = model;
  const count = indices?.length ?? positions.length / 3;
  const send = vertexSender(gl, model);
  gl.glBegin(PRIMITIVES.indexOf(model.primitive));
  for (let i = 0; i < count; i++) send(indices ? indices[i] : i);
  gl.glEnd();
}

/** Draws primitives that share no vertex, since each has a colour or a normal of its own. */
function drawApart(gl: GL21, model: EntityState, assembly: Assembly, faceted: boolean): void {
  const [count, corners] = [assembly.count, assembly.cornersOf(0)];
  const send = vertexSender(gl, model);
  const sendColor = model.colorSchema === 'per-primitive' ? colorSender(gl, model) : null;
  const isPolygon = model.primitive === 'polygon';
  // An assembly starts at the provoking vertex, which OpenGL takes last, except in a polygon.
  const shift = isPolygon ? 0 : 1;
  gl.glBegin(isPolygon ? GL.GL_POLYGON : [GL.GL_POINTS, GL.GL_LINES, GL.GL_TRIANGLES, GL.GL_QUADS][corners - 1]);
  for (let primitive = 0; primitive < count; primitive++) {
    sendColor?.(primitive);
    if (faceted) gl.glNormal3fv(normalOf(model.positions, assembly, primitive));
    for (let corner = 0; corner < corners; corner++) send(assembly.vertex(primitive, (corner + shift) % corners));
  }
  gl.glEnd();
}

function normalOf(positions: Numbers, assembly: Assembly, face: number): Vector {
  const pointAt = (corner: number): Vector => {
    const at = 3 * assembly.vertex(face, corner);
    return [positions[at], positions[at + 1], positions[at + 2]];
  };
  const origin = pointAt(0);
  let sum: Vector = [0, 0, 0];
  for (let corner = 2; corner < assembly.cornersOf(0); corner++) {
    sum = moved(sum, cross(moved(pointAt(corner - 1), origin, -1), moved(pointAt(corner), origin, -1)), 1);
  }
  return unit(sum);
}
