import type { Sampler } from '@triptych/core';
import type { GL } from './context.js';

/** A sampler as pairs of a parameter and its value. Equal samplers are one object, so they compare by identity. */
export type Sampling = readonly (readonly [parameter: GLenum, value: GLenum])[];

const FILTERS = { nearest: 'NEAREST', linear: 'LINEAR' } as const;
const WRAPS = { 'clamp-to-edge': 'CLAMP_TO_EDGE', repeat: 'REPEAT', 'mirror-repeat': 'MIRRORED_REPEAT' } as const;

/** Reads single texels of any level. */
export const TEXEL_SAMPLER: Required<Sampler> = {
  magFilter: 'nearest',
  minFilter: 'nearest',
  mipmapFilter: 'nearest',
  addressModeU: 'clamp-to-edge',
  addressModeV: 'clamp-to-edge',
};

const samplings = /* @__PURE__ */ new Map<string, Sampling>();

/** How `sampler` reads a texture with or without mipmaps. WebGL reads black if asked for mipmaps that are not there. */
export function samplingOf(gl: GL, sampler: Required<Sampler>, mipmapped: boolean): Sampling {
  const { magFilter, minFilter, mipmapFilter, addressModeU, addressModeV } = sampler;
  const min = FILTERS[minFilter];
  const sampling: Sampling = [
    [gl.TEXTURE_MAG_FILTER, gl[FILTERS[magFilter]]],
    [
      gl.TEXTURE_MIN_FILTER,
      mipmapped && mipmapFilter !== 'none' ? gl[`${min}_MIPMAP_${FILTERS[mipmapFilter]}`] : gl[min],
    ],
    [gl.TEXTURE_WRAP_S, gl[WRAPS[addressModeU]]],
    [gl.TEXTURE_WRAP_T, gl[WRAPS[addressModeV]]],
  ];
  const key = sampling.join();
  if (!samplings.has(key)) samplings.set(key, sampling);
  return samplings.get(key) as Sampling;
}
