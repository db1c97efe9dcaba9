export {
  createFramebuffer,
  destroyFramebuffer,
  type Framebuffer,
  type FramebufferDescriptor,
  framebufferPass,
  resolveFramebuffer,
  takeTexture,
} from './framebuffer.js';
export * from './read.js';
export type { Surface } from './surface.js';
