export type { Listing } from './listing.js';
export { isSceneFile, readScene } from './scene-file.js';
export { emptyStage, homePose, stage } from './staging.js';
