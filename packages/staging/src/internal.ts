export { isSceneFile, readScene } from './scene-file.js';
export type { ServedFiles } from './served-files.js';
export { emptyStage, homePose, stage } from './staging.js';
