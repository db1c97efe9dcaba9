// Reading the frame on the GPU. Its row 0 is the top, and OpenGL's is the bottom.
import { createTexture, type Device, type Rectangle, submit, type Texture } from '@triptych/core';
import { drawQuad } from '@triptych/core/internal';
import { shader } from './convert.generated.js';

/** Stand, among the channels 0 to 3 of a `Swizzle`, for constants. */
export const [ZERO, ONE] = [4, 5];

/** Leaves every channel where it is. */
export const UNCHANGED: Swizzle = [0, 1, 2, 3];

/** Where red, green, blue and alpha each come from. */
export type Swizzle = readonly [number, number, number, number];

/** The part of a window rectangle that a surface has. */
export interface FramePart {
  readonly source: Texture;
  /** In the surface's own coordinates. */
  readonly region: Rectangle;
  /** From the rectangle's bottom left to the part's. */
  readonly x: number;
  readonly y: number;
  /** What its colours go through. Default: nothing. */
  readonly transfer?: { readonly scale: readonly number[]; readonly bias: readonly number[] };
}

/** Clips a window rectangle to a surface. Undefined if nothing is left. */
export function partOfFrame(source: Texture, { x, y, width, height }: Rectangle): FramePart | undefined {
  const [left, right] = [Math.max(x, 0), Math.min(x + width, source.width)];
  const [bottom, top] = [Math.max(y, 0), Math.min(y + height, source.height)];
  if (left >= right || bottom >= top) return undefined;
  const region = { x: left, y: source.height - top, width: right - left, height: top - bottom };
  return { source, region, x: left - x, y: bottom - y };
}

/** All of a texture, as such a part. */
export function wholeOf(source: Texture): FramePart {
  return { source, region: { x: 0, y: 0, width: source.width, height: source.height }, x: 0, y: 0 };
}

/** A texture for the GPU to draw into, which keeps no copy. */
export function scratchTexture(
  device: Device,
  { width, height, format }: Pick<Texture, 'width' | 'height'> & Partial<Pick<Texture, 'format'>>,
  samples: 1 | 4 = 1,
): Texture {
  return createTexture(device, { label: 'OpenGL pixel transfer', width, height, format, samples, retain: false });
}

/** Lends `use` a texture as one of 1 sample. What `use` submits or starts to read outlives the loan. */
export function withResolved<Result>(device: Device, source: Texture, use: (resolved: Texture) => Result): Result {
  if (source.samples === 1) return use(source);
  const target = scratchTexture(device, source);
  try {
    submit(device, [{ kind: 'copy', source, target }]);
    return use(target);
  } finally {
    device.destroy(target);
  }
}

/** Where a copy of the frame goes, and in what form. */
export interface CopyTarget {
  readonly texture: Texture;
  readonly x: number;
  readonly y: number;
  readonly bottomFirst: boolean;
  readonly swizzle: Swizzle;
}

/** Copies a part of a surface. */
export function copyFrame(device: Device, { source: color, region, transfer }: FramePart, target: CopyTarget): void {
  const { width, height } = region;
  const [top, down] = target.bottomFirst ? [region.y + height, -height] : [region.y, height];
  const values = [
    ...[region.x / color.width, top / color.height, width / color.width, down / color.height],
    ...(transfer?.scale ?? [1, 1, 1, 1]),
    ...(transfer?.bias ?? [0, 0, 0, 0]),
    ...[0, 1, 2, 3, ONE].flatMap((source) => target.swizzle.map((each) => +(each === source))),
  ];
  const pass = { colors: [target.texture], viewport: { x: target.x, y: target.y, width, height } };
  const program = { label: 'OpenGL pixel copy', shader };
  withResolved(device, color, (image) =>
    drawQuad(device, { program, settings: Float32Array.from(values), image }, [pass]),
  );
}
