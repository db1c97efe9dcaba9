import type { Picture } from '@triptych/core';
import { messageOf } from '@triptych/core/internal';
import { fromBase64 } from '../base64.js';
import { storePicture, textOfPng } from '../png.js';
import { DRAWING_REVISION, excuseForBaseline, type Provenance } from '../revision.js';
import { comparePictures } from '../run/agreement.js';
import { besideTest, vitestServer } from './files.js';

/** The keywords of the text chunks that say what drew a baseline. */
const [REVISION, ADAPTER] = ['Triptych drawing revision', 'Triptych adapter'];

/** A baseline, and how to treat it. */
export interface BaselineOptions {
  readonly name: string;
  readonly testPath: string;
  readonly inexact?: string | undefined;
  /** Whether the picture is fit to become the baseline. */
  readonly trusted: boolean;
}

/** What is wrong, and the baseline's picture if it has one. */
export interface BaselineVerdict {
  readonly problem?: string | undefined;
  readonly reference?: Picture;
}

/** Compares a picture with a PNG file, or writes the file if Vitest would write a snapshot. */
export async function holdToBaseline(
  drawn: { readonly backend: string; readonly adapter: string; readonly picture: Picture },
  { name, testPath, inexact, trusted }: BaselineOptions,
): Promise<BaselineVerdict> {
  const { commands, config } = await vitestServer();
  const file = besideTest(testPath, name);
  const stored = await commands.readFile(file, 'base64').catch((thrown) => {
    if (!String(thrown?.message).includes('ENOENT')) throw thrown;
  });
  // A text chunk holds only Latin-1.
  const adapter = drawn.adapter.replace(/[^ -~]/g, '?');
  const { png } = storePicture(drawn.picture, { [REVISION]: String(DRAWING_REVISION), [ADAPTER]: adapter });

  let verdict: BaselineVerdict = { problem: `there is no baseline ${name}` };
  let outdated: string | undefined;
  if (stored !== undefined) {
    try {
      // Both sides go through a canvas, which reads any PNG but rounds the colours of pixels that are not opaque.
      const [actual, reference] = await Promise.all([decode(png), decode(stored)]);
      const provenance = provenanceOf(stored);
      const excuse = excuseForBaseline(provenance, adapter, 'run Vitest with --update to renew it');
      if (provenance.revision !== DRAWING_REVISION) outdated = excuse;
      const { message } = comparePictures(actual, reference, `${drawn.backend} and ${name}`, excuse ?? inexact);
      verdict = { problem: message, reference };
    } catch (thrown) {
      verdict = { problem: `the baseline ${name} is broken (${messageOf(thrown)})` };
    }
  }

  const mode = config.snapshotOptions.updateSnapshot;
  const writes = mode === 'all' ? verdict.problem || outdated : mode === 'new' && stored === undefined;
  if (trusted && writes) {
    await commands.writeFile(file, png, 'base64');
    return {};
  }
  if (outdated && !verdict.problem) console.warn(`${name} was compared by neighbourhood: ${outdated}.`);
  const advises = trusted && verdict.problem && !outdated;
  return advises ? { ...verdict, problem: `${verdict.problem}. Run Vitest with --update to write it.` } : verdict;
}

function provenanceOf(png: string): Provenance {
  const text = textOfPng(png);
  return { revision: Number(text[REVISION]) || undefined, adapter: text[ADAPTER] };
}

async function decode(png: string): Promise<Picture> {
  const bitmap = await createImageBitmap(new Blob([fromBase64(png)]), { colorSpaceConversion: 'none' });
  const { width, height } = bitmap;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return { width, height, data: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer) };
}
