// What the viewer shares with `triptych render`. Unlike the other internal entry, it runs in a browser.
export { isSceneFile, type NamedBytes, readScene } from './files/subject.js';
export { emptyStage, homePose } from './page/staging.js';
