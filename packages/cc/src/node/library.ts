import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { cachedFolder } from './cache.js';
import type { Emscripten } from './emscripten.js';
import { wrappers } from './wrappers.js';

const SOURCES = fileURLToPath(new URL('../c/', import.meta.url));

/** Hands the imports of `c/bridge.h` to the runtime. Old Emscripten reads it, so it has no new syntax. */
const IMPORTS = `mergeInto(LibraryManager.library, {
  triptych_connect__deps: '$wasmTable' in LibraryManager.library ? ['$Asyncify', '$wasmTable'] : ['$Asyncify'],
  triptych_connect: function (version, allocate, release) {
    Module['triptych']['connect'](version, wasmMemory, wasmTable, allocate, release, Asyncify.StackSize || 0);
  },
  triptych_call: function (description, values) { return Module['triptych']['call'](description, values); },
  triptych_step: function (task, values) { return Module['triptych']['step'](task, values); },
  triptych_wait__deps: ['$Asyncify', 'exit'],
  triptych_wait__async: true,
  triptych_wait: function () {
    return Asyncify.handleSleep(function (wakeUp) {
      Module['triptych']['wait'](function () {
#if ASYNCIFY == 1
        // Emscripten does not exit when a main that has been suspended returns.
        var exited = Asyncify.asyncPromiseHandlers ? undefined : Asyncify.whenDone().then(_exit);
        wakeUp();
        return exited;
#else
        wakeUp();
#endif
      });
    });
  },
});
`;

/** GLEW has a variable for each version and extension that the headers know. Here each asks the context. */
function glewVariables(emscripten: Emscripten): string {
  const macros = emscripten.read(['-E', '-dM', '-xc', '-include', 'GL/gl.h', os.devNull]);
  const names = [...macros.matchAll(/^#define GL_(VERSION_\d_\d|[A-Z\d]+_\w*[a-z]\w*) 1$/gm)].map(([, name]) => name);
  return names.map((name) => `#define GLEW_${name} glewIsSupported("GL_${name}")\n`).join('');
}

/** A folder with `include`, `library.o` and `imports.js`, built by this Emscripten. */
export function libraryFor(emscripten: Emscripten): string {
  const names = fs.readdirSync(SOURCES, { recursive: true, encoding: 'utf8' }).filter((name) => /\.[ch]$/.test(name));
  const sources = Object.fromEntries(names.sort().map((name) => [name, fs.readFileSync(SOURCES + name, 'utf8')]));
  return cachedFolder({ ...sources, 'wrappers.h': wrappers(), 'imports.js': IMPORTS }, emscripten.version, (folder) => {
    fs.writeFileSync(path.join(folder, 'include/GL/glew_variables.h'), glewVariables(emscripten));
    emscripten.read(['-O2', '-c', path.join(folder, 'library.c'), '-o', path.join(folder, 'library.o')]);
  });
}
