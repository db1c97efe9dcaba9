import { encodePng, type Mount } from '@triptych/view';
import { element } from '../dom.js';

/** A saved picture has this many pixels a side for each CSS pixel. */
const SCALE = 2;

/** Downloads what `view` shows, with its legend, axes and labels. */
export async function savePicture({ renderer, size, options }: Mount, name: string): Promise<void> {
  if (!renderer) throw new Error('No backend is running, so there is no picture to save.');
  const [width, height] = [size.width, size.height].map((side) => Math.round(side * SCALE));
  const picture = await renderer.capture(options.scene, { width, height, pixelRatio: SCALE });
  const href = URL.createObjectURL(new Blob([encodePng(picture)], { type: 'image/png' }));
  element('a', { href, download: `${name}.png` }).click();
  URL.revokeObjectURL(href);
}
