import path from 'node:path';
import { refuse } from '@triptych/core/internal';
import { Emscripten } from './emscripten.js';
import { moduleFlags, pageFlags } from './glue.js';
import { libraryFor } from './library.js';

/** What emcc is to make. */
export type Product = 'object' | 'page' | 'module';

/** What programs for a desktop count on. Emscripten 4 gives 64 kB. */
const STACK_BYTES = 8 * 2 ** 20;

/** For the local variables of all the functions that are under way when a call waits. */
const SUSPENDED_BYTES = 2 ** 20;

/** What emcc needs besides the user's own flags, which come after these and so overrule them. */
export async function flagsFor(emscripten: Emscripten, product: Product, jspi: boolean): Promise<string[]> {
  const isOld = emscripten.major < 4;
  if (jspi && isOld)
    refuse('unsupported', `--jspi needs Emscripten 4, and this is ${emscripten.version}. Leave it out.`);
  const library = libraryFor(emscripten);
  const headers = `-I${path.join(library, 'include')}`;
  if (product === 'object') return [headers];
  return [
    headers,
    `-Wl,${path.join(library, 'library.o')}`,
    `--js-library=${path.join(library, 'imports.js')}`,
    // Otherwise Emscripten's own OpenGL would stand in for a call that we omit.
    '-sAUTO_JS_LIBRARIES=0',
    ...(jspi ? ['-sJSPI'] : ['-sASYNCIFY', `-sASYNCIFY_STACK_SIZE=${SUSPENDED_BYTES}`]),
    '-sASYNCIFY_IMPORTS=triptych_wait',
    '-sALLOW_MEMORY_GROWTH',
    ...(isOld ? [`-sTOTAL_STACK=${STACK_BYTES}`, '-sINITIAL_MEMORY=64MB'] : [`-sSTACK_SIZE=${STACK_BYTES}`]),
    '-sEXIT_RUNTIME',
    '-sENVIRONMENT=web',
    ...(product === 'module' ? moduleFlags() : await pageFlags()),
  ];
}

const quoted = (word: string) => (/^[\w=,./:+@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** The flags that another build gives to emcc, both to compile and to link, as a line for a shell. */
export async function buildFlags(args: readonly string[], jspi: boolean): Promise<string> {
  const product = outputOf(args)?.endsWith('.mjs') ? 'module' : 'page';
  const flags = await flagsFor(new Emscripten(), product, jspi);
  return [...flags, '-Wno-unused-command-line-argument'].map(quoted).join(' ');
}

/** The file that emcc's arguments say to write. */
export function outputOf(args: readonly string[]): string | undefined {
  const at = args.findLastIndex((each) => each.startsWith('-o'));
  return at < 0 ? undefined : args[at].slice('-o'.length) || args[at + 1];
}
