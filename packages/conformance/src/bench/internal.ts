export { type Change, type Contender, type Player, SETTING, type Triple } from './contender.js';
export { measure } from './measure.js';
export type { Segments, Shape, Surface } from './shapes.js';
export type { Work, WorkloadName } from './workloads.js';
