// What stands between the JavaScript that Emscripten writes and the runtime: for a page, and for a module.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { bundle } from '@triptych/browsers/node/internal';
import { cachedFolder } from './cache.js';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));

/** The name by which an app imports the runtime. It must get the same Triptych as the app's own imports do. */
const RUNTIME = fs.existsSync(path.join(PACKAGE, '../package.json')) ? '@triptych/cc' : 'triptych/cc';

const SHELL = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,">
<title>OpenGL</title>
<style>:root { color-scheme: light dark; font: 14px system-ui, sans-serif } body { margin: 8px }</style>
<body>
{{{ SCRIPT }}}
</body>
</html>
`;

const STARTER = `
import { startProgram } from '${RUNTIME}';
export const start = (options) => startProgram(createProgram, options);
`;

/** The declarations of a module that `triptych cc` writes. */
export const DECLARATIONS = `import type { Program, ProgramOptions } from '${RUNTIME}';

/** Runs the program's \`main\`. It resolves when the first window is open, or the program has ended. */
export declare function start(options?: ProgramOptions): Promise<Program>;
`;

/** The flags that put the runtime into a page's script. */
export async function pageFlags(): Promise<string[]> {
  const source = "import { takePage } from './page.js'; globalThis.Module = takePage(globalThis.Module);";
  const runtime = await bundle({ source, resolveDir: PACKAGE, minify: true });
  const folder = cachedFolder({ 'runtime.js': `(() => {\n'use strict';\n${runtime}})();\n`, 'shell.html': SHELL });
  return [
    `--extern-pre-js=${path.join(folder, 'runtime.js')}`,
    `--shell-file=${path.join(folder, 'shell.html')}`,
    '-sMINIFY_HTML=0',
  ];
}

/** The flags that give a module its `start`. */
export function moduleFlags(): string[] {
  const starter = path.join(cachedFolder({ 'starter.js': STARTER }), 'starter.js');
  return [`--extern-post-js=${starter}`, '-sEXPORT_NAME=createProgram'];
}
