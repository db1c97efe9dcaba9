export { parseScene } from './parse.js';
export { serializeScene } from './serialize.js';
export type { SceneFileOptions, StorableClass } from './types.js';
