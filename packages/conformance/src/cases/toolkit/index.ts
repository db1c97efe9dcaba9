import type { Case } from '../../case.js';
import { blitterCases } from './blitter.js';
import { bufferCases } from './buffers.js';
import { contextCases } from './context.js';
import { framebufferCases } from './framebuffers.js';
import { textureCases } from './textures.js';

/** The cases for the functions above the seam. */
export const toolkitCases: readonly Case[] = [
  ...contextCases,
  ...bufferCases,
  ...framebufferCases,
  ...blitterCases,
  ...textureCases,
];
