export { createTextureCache, type TextureCache, type TextureCacheOptions } from './cache.js';
export { ImageTexture, type ImageTextureOptions } from './image-texture.js';
export type { UploadOptions } from './options.js';
export type { TextureData } from './texture-data.js';
export { type SampledTexture, type TextureSource, uploadTexture } from './upload.js';
