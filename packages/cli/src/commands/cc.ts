import { buildFlags, compile } from '@triptych/cc/node/internal';
import { defineCommand } from '../command-line/command.js';
import { toggle } from '../command-line/flags.js';

/** `triptych cc`. */
export const cc = defineCommand({
  name: 'cc',
  summary: 'Compile a C or C++ OpenGL program into a page or a module, with Emscripten.',
  operands: { usage: 'FILE... -o OUTPUT', takesOtherFlags: true },
  flags: {
    flags: toggle('Print what another build gives to emcc, and compile nothing.'),
    jspi: toggle('Wait for the GPU by JSPI in place of Asyncify. It needs Emscripten 4, and a browser that has it.'),
  },
  notes: [
    'OUTPUT is a page, as site/index.html, or a module for an app, as app.mjs.',
    'Every other flag goes to emcc, such as -O2 or --preload-file DIR. EMCC names another emcc than the one on PATH.',
  ],
  async run({ flags, jspi }, args, terminal) {
    if (flags) terminal.print(await buildFlags(args, jspi));
    else if (!(await compile(args, jspi))) throw new Error('emcc failed. See its messages above.');
    return 0;
  },
});
