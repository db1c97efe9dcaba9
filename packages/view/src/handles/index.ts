export type { HandleEvents } from './handle.js';
export { MoveHandle, type MoveHandleOptions, type Pose } from './move-handle.js';
export { type Measurement, Ruler, type RulerOptions } from './ruler.js';
export { type Section, SectionHandle, type SectionHandleOptions } from './section-handle.js';
export { ViewCube, type ViewCubeOptions } from './view-cube.js';
