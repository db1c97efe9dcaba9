import type { Below } from './below.js';
import { gluMatrixCalls } from './matrices.js';
import { nurbsCalls } from './nurbs/calls.js';
import { quadricCalls } from './quadrics.js';
import { stringCalls } from './strings.js';
import { tessellationCalls } from './tessellation.js';

/** All of GLU but its images, which `textures/` has. */
export function gluCalls(gl: Below) {
  return { ...gluMatrixCalls(gl), ...stringCalls, ...quadricCalls(gl), ...tessellationCalls, ...nurbsCalls(gl) };
}
