export { type Contender, type ItemEdit, type Player, SETTING, type Triple } from './contender.js';
export { measure } from './measure.js';
export type { Faces, Segments, WorkItem } from './shapes.js';
export type { Work, WorkloadName } from './workloads.js';
