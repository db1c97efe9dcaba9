import type { Device } from '../../device/device.js';
import { createBindGroup, submit, writeBuffer } from '../../device/operations.js';
import type { Texture } from '../../device/resources.js';
import type { Numbers } from '../../support/checks.js';
import type { Rectangle } from '../../support/pixels.js';
import { type QuadBlend, quadResources } from './cache.js';
import { shader } from './quad.generated.js';
import { upright } from './rectangles.js';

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
export function drawQuad(device: Device, quad: Quad, targets: readonly Texture[], scissor?: Rectangle): void {
  const { image, from, filter, mipmaps, blend } = quad;
  if (!from.width || !from.height) return;
  const { corners, uniforms, pipeline } = quadResources(device, blend);
  writeBuffer(device, uniforms, 0, uniformsOf(quad, targets[0]));
  const reader = { magFilter: filter, minFilter: filter, mipmapFilter: mipmaps ? 'linear' : 'none' } as const;
  // Not kept, because nothing would tell us when the image is destroyed.
  const group = createBindGroup(device, { label: 'blitter', shader, entries: { quad: uniforms, image, reader } });
  const draws = [{ pipeline, bindGroups: [group], vertexBuffers: [corners], count: 4 }];
  try {
    submit(
      device,
      targets.map((target) => ({ kind: 'pass', colors: [target], scissor, draws })),
    );
  } finally {
    device.destroy(group);
  }
}

function uniformsOf({ image, from, transform, filter, blend, opacity, swapRedBlue }: Quad, target: Texture) {
  const { x, y, width, height } = upright(from);
  const centres = [Math.floor(x) + 0.5, Math.floor(y) + 0.5, Math.ceil(x + width) - 0.5, Math.ceil(y + height) - 0.5];
  const shade = blend === 'premultiplied' ? opacity : 1;
  // Well above the error of interpolation, and well below a pixel, however far the texels are stretched.
  const nudge = Math.min(1, Math.max(width / target.width, height / target.height)) / 256;
  return Float32Array.of(
    ...transform,
    ...[from.x, from.y, from.width, from.height],
    ...centres,
    ...[shade, shade, shade, opacity],
    ...[image.width, image.height, filter === 'nearest' ? nudge : 0, +swapRedBlue],
  );
}
