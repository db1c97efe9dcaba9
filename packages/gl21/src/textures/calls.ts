import type { Context } from '../context.js';
import { compressedCalls } from './compressed-calls.js';
import { gluImageCalls } from './glu-images.js';
import { textureImageCalls } from './image-calls.js';
import { textureObjectCalls } from './object-calls.js';
import { textureParameterCalls } from './parameter-calls.js';
import { textureQueryCalls } from './query-calls.js';

/** Every call about textures. */
export function textureCalls(context: Context) {
  const objects = textureObjectCalls(context);
  const parameters = textureParameterCalls(context);
  const images = textureImageCalls(context);
  const compressed = compressedCalls(context);
  const queries = textureQueryCalls(context);
  return {
    compiled: { ...objects.compiled, ...parameters.compiled, ...images.compiled },
    immediate: { ...objects.immediate, ...parameters.immediate, ...queries.immediate, ...compressed.immediate },
    raw: { ...images.raw, ...queries.raw, ...compressed.raw, ...gluImageCalls(context).raw },
  };
}
