import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../lib/workspace.mjs';

test.each(['webgl1', 'webgl2', 'webgpu'])('core and %s, as built, fit 55,000 bytes gzipped', async (backend) => {
  const contents = `
    import { Camera, RenderableEntity, Scene, createRenderer } from './packages/core/dist/index.js';
    import { ${backend} } from './packages/backend-${backend}/dist/index.js';
    globalThis.app = [Camera, RenderableEntity, Scene, createRenderer, ${backend}];`;
  const stdin = { contents, resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThanOrEqual(55_000);
});
