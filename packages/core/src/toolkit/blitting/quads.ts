import type { PipelineDescriptor } from '../../device/descriptors.js';
import type { Device } from '../../device/device.js';
import type { Texture } from '../../device/resources.js';
import { drawQuad } from '../../draw-kit/quad-pass.js';
import { packStruct } from '../../draw-kit/uniforms.js';
import type { Numbers } from '../../support/checks.js';
import type { Rectangle } from '../../support/pixels.js';
import { QuadStruct, shader } from './quad.generated.js';
import { upright } from './rectangles.js';

/** How a quad meets what is there: laid over it, with alpha of either kind, or in its place. */
export type QuadBlend = 'straight' | 'premultiplied' | 'replace';

/** A valid quad, with nothing left to a default. */
export interface Quad {
  readonly image: Texture;
  readonly from: Rectangle;
  readonly transform: Numbers;
  readonly filter: 'nearest' | 'linear';
  readonly mipmaps: boolean;
  readonly blend: QuadBlend;
  readonly opacity: number;
  readonly swapRedBlue: boolean;
}

/** Draws a quad into each of the targets, which have one size. */
export function drawImage(device: Device, quad: Quad, targets: readonly Texture[], scissor?: Rectangle): void {
  const { image, from, filter, mipmaps, blend } = quad;
  if (!from.width || !from.height) return;
  const program = { label: `blitter (${blend})`, shader, blend: blendStateOf(blend) };
  const reader = { magFilter: filter, minFilter: filter, mipmapFilter: mipmaps ? 'linear' : 'none' } as const;
  const passes = targets.map((target) => ({ colors: [target], scissor }));
  drawQuad(device, { program, settings: uniformsOf(quad, targets[0]), image, reader }, passes);
}

function blendStateOf(blend: QuadBlend): PipelineDescriptor['blend'] {
  if (blend === 'replace') return undefined;
  const over = { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' } as const;
  return { color: blend === 'straight' ? { ...over, srcFactor: 'src-alpha' } : over, alpha: over };
}

function uniformsOf({ image, from, transform, filter, blend, opacity, swapRedBlue }: Quad, target: Texture) {
  const { x, y, width, height } = upright(from);
  const centres = [Math.floor(x) + 0.5, Math.floor(y) + 0.5, Math.ceil(x + width) - 0.5, Math.ceil(y + height) - 0.5];
  const shade = blend === 'premultiplied' ? opacity : 1;
  // Well above the error of interpolation, and well below a pixel, however far the texels are stretched.
  const nudge = Math.min(1, Math.max(width / target.width, height / target.height)) / 256;
  return packStruct(QuadStruct, {
    toClip: transform,
    source: [from.x, from.y, from.width, from.height],
    centres,
    tint: [shade, shade, shade, opacity],
    size: [image.width, image.height],
    nudge: filter === 'nearest' ? nudge : 0,
    swapRedBlue: +swapRedBlue,
  });
}
