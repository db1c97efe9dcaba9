import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, refuse } from '@triptych/core/internal';
import type { BuildFailure, Plugin } from 'esbuild';

/** A module for a page, as text. */
export interface Entry {
  /** JavaScript or TypeScript. What it exports can be called from Node. */
  readonly source: string;
  /** The folder that its imports are resolved from. */
  readonly resolveDir: string;
}

/** Bundles an entry into one module. An error in it or in what it imports is refused in one line. */
export async function bundle({ source, resolveDir }: Entry): Promise<string> {
  const { build } = await import('esbuild');
  const here = fileURLToPath(import.meta.url);
  try {
    const { outputFiles } = await build({
      stdin: { contents: source, resolveDir, loader: 'ts', sourcefile: 'entry.ts' },
      bundle: true,
      write: false,
      format: 'esm',
      target: 'es2022',
      logLevel: 'silent',
      loader: { '.wgsl': 'text', '.glsl': 'text' },
      // The page runs on source where this code does.
      conditions: here.endsWith('.ts') ? ['triptych-source', 'module'] : ['module'],
      plugins: [oneCopy(path.dirname(here))],
    });
    return outputFiles[0].text;
  } catch (thrown) {
    const first = (thrown as Partial<BuildFailure>).errors?.[0];
    const place = first?.location ? `${first.location.file}:${first.location.line}: ` : '';
    refuse('malformed-file', `${place}${first?.text ?? messageOf(thrown)}. Correct the module.`);
  }
}

/** Resolves Triptych, under either of its names and from any folder, to the copy that this code belongs to. */
function oneCopy(home: string): Plugin {
  return {
    name: 'one-triptych',
    setup(build) {
      build.onResolve({ filter: /^(@triptych\/|triptych($|\/))/ }, async ({ path: wanted, kind, pluginData }) => {
        if (pluginData === home) return undefined;
        for (const name of namesOf(wanted)) {
          const found = await build.resolve(name, { kind, resolveDir: home, pluginData: home });
          if (found.errors.length === 0) return { path: found.path, sideEffects: found.sideEffects };
        }
        return undefined;
      });
    },
  };
}

/** An entry's name as a package of its own, and as a part of the `triptych` package. */
function namesOf(wanted: string): string[] {
  const part = wanted.replace(/^@?triptych\/?(backend-)?/, '') || 'core';
  const backend = /^web(gl[12]|gpu)($|\/)/.test(part) ? 'backend-' : '';
  return [`@triptych/${backend}${part}`, part === 'core' ? 'triptych' : `triptych/${part}`];
}
