import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { shortNames } from '../lib/internal-names.mjs';
import { inlineConstants, withArrows, withoutNamedNumbers } from '../lib/shrink.mjs';
import { root } from '../lib/workspace.mjs';
import { scratchFolder } from './scratch.js';

test.each(['webgl1', 'webgl2', 'webgpu'])('core and %s, as built, fit 45,000 bytes gzipped', async (backend) => {
  const contents = `
    import { Camera, RenderableEntity, Scene, createRenderer } from './packages/core/dist/index.js';
    import { ${backend} } from './packages/backend-${backend}/dist/index.js';
    globalThis.app = [Camera, RenderableEntity, Scene, createRenderer, ${backend}];`;
  const stdin = { contents, resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(45_000);
});

describe('the build', () => {
  test('shortens only the members that no other code can see', () => {
    const folder = scratchFolder({
      'a/package.json': JSON.stringify({ exports: { '.': { default: './dist/index.js' } } }),
      'a/src/index.ts': "export { make } from './make.js';",
      'a/src/make.ts': `
        interface Inner { nested: number }
        interface Outer { inner: Inner }
        interface Foreign { foreign(): void }
        class Secret { hidden = 1; quoted = 2; native = 3; option = 4 }
        export function make(): Outer {
          check.options({ option: window.screen.native });
          return { inner: { nested: new Secret().hidden + new Secret()['quoted'] } };
        }`,
      'a/src/store.ts': `
        interface Stored { saved: number }
        const save = (): Stored => ({ saved: 1 });
        const load = (text: string): Stored => JSON.parse(text);`,
    });
    const browser = `declare var window: Window;
interface Window {\n    readonly screen: Screen;\n    readonly unused: Unused;\n}
interface Screen {\n    native: number;\n}
interface Unused {\n    hidden: number;\n}`;
    const platform = { language: '', browser };
    expect(Object.keys(shortNames([path.join(folder, 'a')], [], platform))).toEqual(['hidden']);
  });

  test("writes WebGL's constants as numbers, and leaves other objects alone", () => {
    const constants = new Map([['LINES', 1]]);
    expect(inlineConstants('f(gl.LINES, this.#gl.LINES, flags.LINES, a.gl.LINES, gl.NEW)', constants)).toBe(
      'f(1, 1, flags.LINES, a.gl.LINES, gl.NEW)',
    );
  });

  test('inlines the numbers that a module keeps to itself', () => {
    const { text, define } = withoutNamedNumbers('const A = 1_000;\nconst B = 2;\nexport const C = 3;\nexport { B };');
    expect(define).toEqual({ A: '1000' });
    expect(text).toBe('\nconst B = 2;\nexport const C = 3;\nexport { B };');
  });

  test('keeps hoisting, `this` and generators when it makes arrows', () => {
    const code = withArrows(`const results = [twice(2), own.call({ x: 5 }), ...count()];
      function twice(x) { return 2 * x; }
      function own() { return this.x; }
      function* count() { yield 6; }`);
    expect(code).toContain('const twice = (x) =>');
    expect(new Function(`${code}return results;`)()).toEqual([4, 5, 6]);
  });
});
