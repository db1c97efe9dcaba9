import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { messageOf, refuse } from '@triptych/core/internal';
import type { BuildFailure, Plugin } from 'esbuild';

/** A module for a page, as text. */
export interface PageModule {
  /** JavaScript or TypeScript. What it exports can be called from Node. */
  readonly source: string;
  /** The folder that its imports are resolved from. */
  readonly resolveDir: string;
  /** A folder of the package that asks, whose copy of Triptych every import gets. Default: `resolveDir`. */
  readonly home?: string;
  readonly plugins?: readonly Plugin[];
  /** For a bundle that is published: it also drops the paths of the files. */
  readonly minify?: boolean;
}

/** Bundles a module with all that it imports. An error in any of them is refused in one line. */
export async function bundle(module: PageModule): Promise<string> {
  const { source, resolveDir, home = resolveDir, plugins = [], minify = false } = module;
  const { build } = await import('esbuild');
  try {
    const { outputFiles } = await build({
      stdin: { contents: source, resolveDir, loader: 'ts', sourcefile: 'entry.ts' },
      bundle: true,
      write: false,
      format: 'esm',
      target: 'es2022',
      minify,
      logLevel: 'silent',
      loader: { '.wgsl': 'text', '.glsl': 'text' },
      // The page runs on source where this code does.
      conditions: import.meta.url.endsWith('.ts') ? ['triptych-source', 'module'] : ['module'],
      plugins: [oneCopy(home), ...plugins],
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
  // A checkout has both copies, so the name that resolves first is not always the right one.
  const isOwnPackage = fs.existsSync(path.resolve(fileURLToPath(import.meta.url), '../../../package.json'));
  return {
    name: 'one-triptych',
    setup(build) {
      build.onResolve({ filter: /^(@triptych\/|triptych($|\/))/ }, async ({ path: wanted, kind, pluginData }) => {
        if (pluginData === home) return undefined;
        const name = namesOf(wanted)[isOwnPackage ? 'apart' : 'joined'];
        const found = await build.resolve(name, { kind, resolveDir: home, pluginData: home });
        return found.errors.length ? undefined : { path: found.path, sideEffects: found.sideEffects };
      });
    },
  };
}

/** An entry's name as a package of its own, and as a part of the `triptych` package. */
function namesOf(wanted: string): { apart: string; joined: string } {
  const entry = wanted.replace(/^@?triptych\/?(backend-)?/, '') || 'core';
  const backend = /^web(gl[12]|gpu)($|\/)/.test(entry) ? 'backend-' : '';
  return { apart: `@triptych/${backend}${entry}`, joined: entry === 'core' ? 'triptych' : `triptych/${entry}` };
}
