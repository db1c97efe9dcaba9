import { openInBrowser } from '@triptych/browsers/node/internal';
import { defineCommand } from '../command-line/command.js';
import { option, toggle, wholeNumber } from '../command-line/flags.js';
import { checkViewable } from '../files/inputs.js';
import { findShownInputs } from '../files/saved-state.js';
import { VIEWER_FOLDER } from '../viewer-page.js';
import { serveViewer } from '../viewer-server.js';

/** `triptych view`. Its server keeps the process alive after it returns. */
export const view = defineCommand({
  name: 'view',
  summary: 'Open a data file, a scene file or a saved state in the viewer, in your browser.',
  operands: { usage: '[FILE [COMPANION...]]' },
  flags: {
    port: option('N', 'The port to try first; 0 takes any.', wholeNumber(0, 65_535), '7333'),
    'no-open': toggle('Only print the address, as it does when the output is not a terminal.'),
  },
  async run(flags, operands, terminal) {
    const { files, all } = await findShownInputs(operands);
    await checkViewable(files);
    const { url } = await serveViewer({ page: VIEWER_FOLDER, files: all, port: flags.port });
    terminal.print(`Triptych is at ${url} (Ctrl+C stops it)`);
    if (process.stdout.isTTY && !flags['no-open']) openInBrowser(url);
    return 0;
  },
});
