export * from './constants/extensions.js';
export * from './constants/gl11-state.js';
export * from './constants/gl11-values.js';
export * from './constants/gl12-gl13.js';
export * from './constants/gl14-gl21.js';
export * from './constants/gl30.js';
export * from './constants/gl31-gl33.js';
export * from './constants/glu.js';
