export { presentTo, renderTo } from './canvases.js';
export { type ContextFormat, contextFormat } from './format.js';
