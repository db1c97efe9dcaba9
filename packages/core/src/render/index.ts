export { createRenderer, type RendererOptions } from './create-renderer.js';
export type { FrameTargets } from './frame.js';
export type { Renderer, RendererSettings, RenderOptions, RenderStats } from './renderer.js';
