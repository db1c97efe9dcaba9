export * from './pictures.js';
export * from './texture-data.js';
