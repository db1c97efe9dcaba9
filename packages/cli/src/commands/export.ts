import fs from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '@triptych/conformance/node/internal';
import { exportPage } from '@triptych/staging/internal';
import { defineCommand } from '../command-line/command.js';
import { option } from '../command-line/flags.js';
import { checkViewable, FILE_OPERANDS } from '../files/inputs.js';
import { namesOf } from '../files/named-files.js';
import { checkIsNoInput, nameEndingIn } from '../files/outputs.js';
import { findShownInputs } from '../files/saved-state.js';
import { readViewer } from '../viewer-page.js';

/** `triptych export`. */
export const exportCommand = defineCommand({
  name: 'export',
  summary: 'Write one HTML file that opens a data file, a scene file or a saved state in the viewer, with no server.',
  operands: FILE_OPERANDS,
  flags: {
    out: option(
      'PAGE',
      "Where to write. Default: the file's name with .html added, in this folder.",
      nameEndingIn('.html', '.htm'),
    ),
  },
  async run({ out }, operands, terminal) {
    const { files, all } = await findShownInputs(operands);
    const target = out ?? `${path.basename(operands[0])}.html`;
    await checkIsNoInput(target, all);
    const names = namesOf(all);
    const blobs = all.map(async (file, index) => ({ name: names[index], bytes: await fs.openAsBlob(file) }));
    const page = await exportPage(readViewer(), await Promise.all(blobs));
    await checkViewable(files);
    await writeAtomically(target, new Uint8Array(await page.arrayBuffer()));
    terminal.warn(`Wrote ${target}: ${(page.size / 1e6).toFixed(1)} MB.`);
    return 0;
  },
});
