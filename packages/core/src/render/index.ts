export type { CaptureOptions } from './capture.js';
export type { Composition, ViewOptions } from './composition.js';
export { createRenderer, type RendererOptions } from './create-renderer.js';
export type { FrameTargets } from './frame.js';
export type { Renderer, RendererSettings, RenderOptions, RenderStats } from './renderer.js';
