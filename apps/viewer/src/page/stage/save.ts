import type { Mount } from '@triptych/view';
import { element } from '../dom.js';

/** A saved picture has this many pixels a side for each CSS pixel. */
const SCALE = 2;

/** Downloads what `view` shows, with its legend, axes and labels. */
export async function savePicture({ renderer, size, options }: Mount, name: string): Promise<void> {
  if (!renderer) throw new Error('No backend is running, so there is no picture to save.');
  const [width, height] = [size.width, size.height].map((side) => Math.round(side * SCALE));
  const { data } = await renderer.capture(options.scene, { width, height, pixelRatio: SCALE });
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.putImageData(new ImageData(new Uint8ClampedArray(data), width), 0, 0);
  const href = URL.createObjectURL(await canvas.convertToBlob());
  element('a', { href, download: `${name}.png` }).click();
  URL.revokeObjectURL(href);
}
