// A test runs in the page, so its files are read and written by Vitest's server, and coded by the browser.
import type { Picture } from '@triptych/core';
import { messageOf } from '@triptych/core/internal';
import { comparePictures } from '../run/agreement.js';

/** A baseline, and how to treat it. */
export interface BaselineOptions {
  readonly name: string;
  readonly testPath?: string | undefined;
  readonly inexact?: string | undefined;
  /** Whether the picture is fit to become the baseline. */
  readonly trusted: boolean;
}

/** Compares a picture with a PNG file, or writes the file if Vitest would write a snapshot. Returns what is wrong. */
export async function holdToBaseline(
  { backend, picture }: { readonly backend: string; readonly picture: Picture },
  { name, testPath = '', inexact, trusted }: BaselineOptions,
): Promise<string | undefined> {
  // This module throws as it loads anywhere but in browser mode.
  const { commands, config } = (await import('vitest/browser')).server;
  const file = /^([a-z]:)?[/\\]/i.test(name) ? name : testPath.replace(/[^/\\]*$/, '') + name;
  const stored = await commands.readFile(file, 'base64').catch((thrown) => {
    if (!String(thrown?.message).includes('ENOENT')) throw thrown;
  });
  const png = encode(picture);
  // Both sides go through a PNG, because a canvas rounds the colours of pixels that are not opaque.
  const problem =
    stored === undefined
      ? `there is no baseline ${name}`
      : await Promise.all([decode(png), decode(stored)]).then(
          ([actual, reference]) => comparePictures(actual, reference, `${backend} and ${name}`, inexact).message,
          (thrown) => `the baseline ${name} is broken (${messageOf(thrown)})`,
        );
  if (!problem || !trusted) return problem;
  const mode = config.snapshotOptions.updateSnapshot;
  const writes = mode === 'all' || (mode === 'new' && stored === undefined);
  if (!writes) return `${problem}. Run Vitest with --update to write it.`;
  await commands.writeFile(file, png, 'base64');
  return undefined;
}

function contextFor({ width, height }: Pick<Picture, 'width' | 'height'>): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  return canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
}

function encode(picture: Picture): string {
  const context = contextFor(picture);
  context.putImageData(new ImageData(new Uint8ClampedArray(picture.data), picture.width), 0, 0);
  return context.canvas.toDataURL('image/png').split(',')[1];
}

async function decode(base64: string): Promise<Picture> {
  const file = new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]);
  const bitmap = await createImageBitmap(file, { colorSpaceConversion: 'none' });
  const context = contextFor(bitmap);
  context.drawImage(bitmap, 0, 0);
  const { width, height, data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
  bitmap.close();
  return { width, height, data: new Uint8Array(data.buffer) };
}
