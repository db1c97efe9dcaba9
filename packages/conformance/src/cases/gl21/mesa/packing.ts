// A stored picture is three planes (green, red less green, blue less green) of differences from the pixel to the left,
// deflated, in base64. That is smaller than PNG, and a browser unpacks it without a canvas that might alter the colours.
import type { Picture } from '@triptych/core';

/** Mesa's picture of a program, and the hash of the calls that it was taken from. */
export type Reference = readonly [hash: string, packed: string];

/** The planes to deflate, from rows of red, green and blue bytes. */
export function planesOf(rgb: Uint8Array): Uint8Array {
  const area = rgb.length / 3;
  const planes = new Uint8Array(rgb.length);
  const step = (at: number) => rgb[at] - (rgb[at - 3] ?? 0);
  for (let pixel = 0; pixel < area; pixel++) {
    const green = step(3 * pixel + 1);
    planes[pixel] = green;
    planes[area + pixel] = step(3 * pixel) - green;
    planes[2 * area + pixel] = step(3 * pixel + 2) - green;
  }
  return planes;
}

/** The picture that was stored as `packed`. */
export async function unpack(packed: string, width: number, height: number): Promise<Picture> {
  const deflated = new Blob([Uint8Array.from(atob(packed), (character) => character.charCodeAt(0))]);
  const inflated = deflated.stream().pipeThrough(new DecompressionStream('deflate'));
  const planes = new Uint8Array(await new Response(inflated).arrayBuffer());
  const area = width * height;
  const data = new Uint8Array(4 * area);
  const color = Uint8Array.of(0, 0, 0, 255);
  for (let pixel = 0; pixel < area; pixel++) {
    color[0] += planes[pixel] + planes[area + pixel];
    color[1] += planes[pixel];
    color[2] += planes[pixel] + planes[2 * area + pixel];
    data.set(color, 4 * pixel);
  }
  return { width, height, data };
}
