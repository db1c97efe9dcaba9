import fs from 'node:fs';
import path from 'node:path';
import { refuse } from '@triptych/core/internal';
import { Emscripten } from './emscripten.js';
import { flagsFor, outputOf } from './flags.js';
import { DECLARATIONS } from './glue.js';

/** The libraries that ours replaces, and those of X11, which programs for a desktop name for GLUT's sake. */
const REPLACED = /^-l(GL|GLU|GLEW|GLX|OpenGL|glut|freeglut|glfw3?|X11|Xext|Xi|Xmu)$/;

const NOT_LINKING = ['-c', '-E', '-S', '-M', '-MM', '-r', '-fsyntax-only'];

/** Runs the user's emcc on `args`, with the library. Says whether it succeeded; emcc prints its own messages. */
export async function compile(args: readonly string[], jspi: boolean): Promise<boolean> {
  const output = outputOf(args);
  const links = !args.some((each) => NOT_LINKING.includes(each));
  if (links && !/\.(html|m?js)$/.test(output ?? '')) {
    refuse('invalid-value', 'Say what to write: -o site/index.html for a page, or -o app.mjs for a module.');
  }
  const product = !links ? 'object' : output?.endsWith('.mjs') ? 'module' : 'page';
  const emscripten = new Emscripten();
  const flags = await flagsFor(emscripten, product, jspi);
  if (output) fs.mkdirSync(path.dirname(output), { recursive: true });
  if (!emscripten.run([...flags, ...args.filter((each) => !REPLACED.test(each))])) return false;
  if (output && product === 'module') fs.writeFileSync(output.replace(/mjs$/, 'd.mts'), DECLARATIONS);
  return true;
}
