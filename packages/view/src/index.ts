export { Controls } from './controls/controls.js';
export { type FitViewOptions, fitView } from './controls/fit.js';
export type { ControlsOptions, Drag, DragPoint, Pointing } from './controls/options.js';
export type { StandardView, UpAxis } from './controls/orientation.js';
export * from './handles/index.js';
export { type Mount, mount } from './mount/mount.js';
export type {
  FrameStats,
  MountEvents,
  MountedView,
  MountOptions,
  MountSettings,
  StartOptions,
} from './mount/options.js';
export { overlayClasses } from './overlay-classes.js';
export * from './overlays/index.js';
export { captureSupersampled, encodePng, type SupersampledOptions } from './pictures.js';
