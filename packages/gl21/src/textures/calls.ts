import type { Context } from '../context.js';
import { gluMipmapCalls } from './glu-mipmaps.js';
import { textureImageCalls } from './image-calls.js';
import { textureObjectCalls } from './object-calls.js';
import { textureParameterCalls } from './parameter-calls.js';
import { textureQueryCalls } from './query-calls.js';

/** Every call about textures. */
export function textureCalls(context: Context) {
  const objects = textureObjectCalls(context);
  const parameters = textureParameterCalls(context);
  const images = textureImageCalls(context);
  const queries = textureQueryCalls(context);
  return {
    compiled: { ...objects.compiled, ...parameters.compiled, ...images.compiled },
    immediate: { ...objects.immediate, ...parameters.immediate, ...queries.immediate },
    raw: { ...images.raw, ...queries.raw, ...gluMipmapCalls(context).raw },
  };
}
