import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { refuse } from '@triptych/core/internal';

/** Debian's Emscripten needs its Node modules when it optimises, and another Node than Debian's does not look there. */
const DEBIAN_MODULES = '/usr/share/nodejs';

const ADVICE =
  'Install Emscripten 3.1.6 or later, with "apt install emscripten", "brew install emscripten" or the SDK at ' +
  'https://emscripten.org, and put emcc on PATH or name it in EMCC.';

/** The user's Emscripten. */
export class Emscripten {
  /** What `emcc --version` starts with. */
  readonly version: string;
  readonly major: number;
  readonly #command: readonly string[];

  /** Finds the one that `EMCC` names, or else the one on PATH. */
  constructor() {
    this.#command = commandOf(process.env.EMCC || 'emcc');
    const { status, stdout, stderr } = this.#spawn(['--version'], 'pipe');
    if (stdout == null) refuse('unsupported', `There is no ${process.env.EMCC || 'emcc'}. ${ADVICE}`);
    const [version, major] = /^emcc .*? (\d+)\.\d+\.\d+.*/m.exec(stdout) ?? [];
    if (status !== 0 || !version) refuse('unsupported', `emcc does not run: ${lastLineOf(stderr)}. ${ADVICE}`);
    if (+major < 3) refuse('unsupported', `${version} is too old. ${ADVICE}`);
    [this.version, this.major] = [version, +major];
  }

  /** Runs emcc on the user's terminal, and says whether it succeeded. */
  run(args: readonly string[]): boolean {
    return this.#spawn(args, 'inherit').status === 0;
  }

  /** What emcc prints. A failure is refused with its last words. */
  read(args: readonly string[]): string {
    const { status, stdout, stderr } = this.#spawn(args, 'pipe');
    return status === 0
      ? stdout
      : refuse(
          'unsupported',
          `emcc could not build the library: ${/^.*error.*/m.exec(stderr)?.[0] ?? lastLineOf(stderr)}`,
        );
  }

  #spawn(args: readonly string[], stdio: 'pipe' | 'inherit'): SpawnSyncReturns<string> {
    const [program, ...leading] = this.#command;
    const NODE_PATH = [process.env.NODE_PATH, DEBIAN_MODULES].filter(Boolean).join(path.delimiter);
    const env = { ...process.env, NODE_PATH };
    return spawnSync(program, [...leading, ...args], { stdio, env, encoding: 'utf8', maxBuffer: 2 ** 26 });
  }
}

const lastLineOf = (text: string) => text.trim().split('\n').at(-1);

/** On Windows emcc is a batch file, and the shell that it needs would take the user's arguments apart. */
function commandOf(name: string): string[] {
  if (process.platform !== 'win32') return [name];
  const folders = ['', ...(process.env.PATH ?? '').split(path.delimiter)];
  const script = folders.map((folder) => path.join(folder, `${name.replace(/\.bat$/i, '')}.py`)).find(fs.existsSync);
  return script ? [process.env.EMSDK_PYTHON ?? 'python', script] : [name];
}
