// Runs the conformance suite's OpenGL 2.1 programs on Mesa.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { deflateSync } from 'node:zlib';
import { build } from 'esbuild';
import { generateShaders } from '../lib/shaders.mjs';
import { root, SOURCE_CONDITION } from '../lib/workspace.mjs';

/** Where the programs and their pictures are kept. */
export const folder = path.join(root, 'packages/conformance/src/cases/gl21/mesa');

/** A script with the exports of `modules`, taken from source so that a stale build cannot mislead. */
export async function bundle(modules, options) {
  await generateShaders();
  const { outputFiles } = await build({
    stdin: { contents: modules.map((name) => `export * from './${name}.js';`).join('\n'), resolveDir: folder },
    bundle: true,
    write: false,
    conditions: [SOURCE_CONDITION],
    ...options,
  });
  return outputFiles[0].text;
}

/** The programs, and the functions that record them. */
export async function loadPrograms() {
  const script = await bundle(
    ['programs/index', 'programs/random', 'programs/random-shaders', 'program', 'recording', 'packing', 'references'],
    {
      format: 'esm',
    },
  );
  return import(`data:text/javascript;base64,${Buffer.from(script).toString('base64')}`);
}

function asJson(key, value) {
  if (value === undefined) throw new Error(`argument ${key} of a call is undefined`);
  if (!ArrayBuffer.isView(value)) return value;
  return { base64: Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64') };
}

/** `program` with every cell empty but one. */
function onlyCell(program, name) {
  const empty = Object.fromEntries(Object.keys(program.cells).map((each) => [each, () => {}]));
  return { ...program, cells: { ...empty, [name]: program.cells[name] } };
}

/**
 * Mesa's picture of `program`, as the cases store it. Each cell gets a new context, because Mesa's glPopAttrib forgets
 * some state, such as the source of fog coordinates.
 */
export function takePicture({ record, hashOf, planesOf, sizeOf, cornerOf, SIDE }, program) {
  const cells = Object.keys(program.cells).map((name, index) => {
    return { name, ...cornerOf(index), side: SIDE, calls: record(onlyCell(program, name)) };
  });
  const input = JSON.stringify({ ...sizeOf(program), cells }, asJson);
  const rgb = execFileSync('/usr/bin/python3', [path.join(root, 'scripts/mesa/draw.py')], {
    input,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  return [hashOf(record(program)), deflateSync(planesOf(rgb), { level: 9 }).toString('base64')];
}
