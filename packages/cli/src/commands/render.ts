import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { openPage } from '@triptych/browsers/node/internal';
import { BACKEND_NAMES } from '@triptych/conformance/internal';
import { encodePng, writeAtomically } from '@triptych/conformance/node/internal';
import type { Picture } from '@triptych/core';
import { defineCommand } from '../command-line/command.js';
import { anyText, oneOf, option, size, toggle } from '../command-line/flags.js';
import { FILE_OPERANDS, READING_FLAGS } from '../files/inputs.js';
import { fileOnDisk, namesOf } from '../files/named-files.js';
import { checkIsNoInput, nameEndingIn } from '../files/outputs.js';
import { findShownInputs } from '../files/saved-state.js';
import type { RenderJob } from '../page/draw.js';

const LONGEST_SIDE = 16_384;
const BYTES_IN_A_MESSAGE = 2 ** 24;

/** `triptych render`. */
export const render = defineCommand({
  name: 'render',
  summary: 'Draw a data file, a scene file or a state that the viewer saved, to a PNG.',
  operands: FILE_OPERANDS,
  flags: {
    out: option(
      'PNG',
      "Where to write. Default: the file's name with .png added, in this folder.",
      nameEndingIn('.png'),
    ),
    backend: option('NAME', `Default: the first of ${BACKEND_NAMES.join(', ')} that starts.`, oneOf(BACKEND_NAMES)),
    samples: option('N', '4 anti-aliases; with 1, all backends give the same file.', oneOf([1, 4]), '1'),
    size: option('WxH', 'In pixels.', size(LONGEST_SIDE), '1024x768'),
    field: option('NAME', 'Colour a data file by one of the fields that info lists.', anyText),
    fit: toggle("Fit the camera of a scene file or a state to what it shows, as a data file's always is."),
    ...READING_FLAGS,
  },
  async run({ out, backend, size, ...rest }, operands, terminal) {
    const { files, all, saved } = await findShownInputs(operands);
    if (saved && !files.length) throw new Error(`${operands[0]} shows the generated wing. Open it with triptych view.`);
    const needless = (['field', 'format', 'planes', 'step', 'base'] as const).find((flag) => rest[flag] !== undefined);
    if (saved && needless) throw new Error(`A saved state settles what is shown. Leave out --${needless}.`);
    const names = namesOf(files);
    const target = out ?? `${path.basename(operands[0])}.png`;
    await checkIsNoInput(target, all);
    const drawn = await drawInBrowser(files, {
      ...rest,
      ...size,
      names,
      state: saved,
      sizes: files.map((file) => fileOnDisk(file).size),
      backends: backend ? [backend] : BACKEND_NAMES,
    });
    await writeAtomically(target, encodePng(drawn.picture));
    terminal.warn(`Wrote ${target}: ${size.width}x${size.height}, ${drawn.backend}.`);
    return 0;
  },
});

async function drawInBrowser(files: string[], job: RenderJob): Promise<{ picture: Picture; backend: string }> {
  const tab = await openPage({
    source: "export * from '../page/draw.js';",
    resolveDir: path.dirname(fileURLToPath(import.meta.url)),
    files: new Map(files.map((file, index) => [String(index), { file }])),
  });
  try {
    const backend = await tab.call<string>('draw', job);
    const { width, height } = job;
    const data = new Uint8Array(4 * width * height);
    for (let first = 0; first < data.length; first += BYTES_IN_A_MESSAGE) {
      data.set(Buffer.from(await tab.call<string>('bytesOfPicture', first, BYTES_IN_A_MESSAGE), 'base64'), first);
    }
    return { picture: { width, height, data }, backend };
  } finally {
    await tab.close();
  }
}
