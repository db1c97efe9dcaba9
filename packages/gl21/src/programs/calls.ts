import type { Context } from '../context.js';
import { programObjectCalls } from './object-calls.js';
import { Programs } from './programs.js';
import { reflectionCalls } from './reflection-calls.js';
import { uniformCalls } from './uniform-calls.js';

/** Every call about GLSL programs. */
export function programCalls(context: Context) {
  const programs = new Programs(context);
  const objects = programObjectCalls(context, programs);
  const uniforms = uniformCalls(context, programs);
  return {
    compiled: { ...objects.compiled, ...uniforms.compiled },
    immediate: { ...objects.immediate, ...uniforms.immediate, ...reflectionCalls(context, programs) },
  };
}
