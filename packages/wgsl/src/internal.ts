// Plumbing for Triptych's build. It may change in any release.
export { minifyWgsl } from './minify.js';
export { uniformStructs } from './offsets.js';
