// The static site: the manual, the API reference, the gallery and the viewer. It needs a full build.
import path from 'node:path';
import { writeGallery } from '../examples.mjs';
import { writeReference } from '../interface/reference.mjs';
import { buildViewer } from '../viewer.mjs';
import { writeManual } from './manual-pages.mjs';

/** Writes the site into `folder`, with relative addresses only. Returns a message for each part that failed. */
export async function writeSite(folder) {
  const problems = [
    ...(await writeGallery(path.join(folder, 'examples'))),
    ...(await buildViewer(path.join(folder, 'viewer'))),
  ];
  const isWritten = await writeReference(path.join(folder, 'api'));
  if (!isWritten) problems.push('The reference could not be made: see the messages above.');
  writeManual(folder);
  return problems;
}
