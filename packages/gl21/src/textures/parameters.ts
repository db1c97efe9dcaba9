import type { AddressMode, Sampler } from '@triptych/core';
import * as GL from '../constants.js';
import type { Vec4 } from '../state/state.js';

/** What glTexParameter sets, as a new texture has it. */
export function initialParameters() {
  return {
    wrapS: GL.GL_REPEAT as number,
    wrapT: GL.GL_REPEAT as number,
    wrapR: GL.GL_REPEAT as number,
    minFilter: GL.GL_NEAREST_MIPMAP_LINEAR as number,
    magFilter: GL.GL_LINEAR as number,
    borderColor: [0, 0, 0, 0] as Vec4,
    priority: 1,
    minLod: -1000,
    maxLod: 1000,
    baseLevel: 0,
    maxLevel: 1000,
    lodBias: 0,
    depthMode: GL.GL_LUMINANCE as number,
    compareMode: GL.GL_NONE as number,
    compareFunc: GL.GL_LEQUAL as number,
    generateMipmap: false,
    anisotropy: 1,
    swizzle: [GL.GL_RED, GL.GL_GREEN, GL.GL_BLUE, GL.GL_ALPHA] as Vec4,
  };
}

/** What glTexParameter sets. */
export type TextureParameters = ReturnType<typeof initialParameters>;

/** Every wrap mode. */
export const WRAP_MODES: Record<number, AddressMode> = {
  [GL.GL_REPEAT]: 'repeat',
  [GL.GL_MIRRORED_REPEAT]: 'mirror-repeat',
  [GL.GL_CLAMP]: 'clamp-to-edge',
  [GL.GL_CLAMP_TO_EDGE]: 'clamp-to-edge',
  [GL.GL_CLAMP_TO_BORDER]: 'clamp-to-edge',
};

/** Every filter. */
export const FILTERS: Record<number, Required<Pick<Sampler, 'minFilter' | 'mipmapFilter'>>> = {
  [GL.GL_NEAREST]: { minFilter: 'nearest', mipmapFilter: 'none' },
  [GL.GL_LINEAR]: { minFilter: 'linear', mipmapFilter: 'none' },
  [GL.GL_NEAREST_MIPMAP_NEAREST]: { minFilter: 'nearest', mipmapFilter: 'nearest' },
  [GL.GL_LINEAR_MIPMAP_NEAREST]: { minFilter: 'linear', mipmapFilter: 'nearest' },
  [GL.GL_NEAREST_MIPMAP_LINEAR]: { minFilter: 'nearest', mipmapFilter: 'linear' },
  [GL.GL_LINEAR_MIPMAP_LINEAR]: { minFilter: 'linear', mipmapFilter: 'linear' },
};

/** A texture's parameters under a sampler object, which has all but those of the levels and the channels. */
export function underSampler(own: TextureParameters, sampler: TextureParameters): TextureParameters {
  const { baseLevel, maxLevel, depthMode, swizzle } = own;
  return { ...sampler, baseLevel, maxLevel, depthMode, swizzle };
}
