import { Camera, RenderableEntity, Scene } from '@triptych/core';
import { refuse } from '@triptych/core/internal';
import { expect, onTestFinished, test, vi } from 'vitest';
import { server } from 'vitest/browser';
import { standardProviders } from '../src/index.js';
import { restorePicture, storePicture, textOfPng } from '../src/png.js';
import { DRAWING_REVISION } from '../src/revision.js';
import { toDrawAlike } from '../src/vitest/index.js';
import { nudgeOnePixel, spoilt } from './faulty.js';

expect.extend({ toDrawAlike });

const { commands, config } = server;
const nudged = spoilt(standardProviders()[1], nudgeOnePixel);
const small = { width: 32, height: 32, backends: ['webgl2', 'webgl1'] };

function triangle(color = [1, 0, 0]) {
  const scene = new Scene({ camera: new Camera({ eye: [0, 0, 4], target: [0, 0, 0] }) });
  scene.add(new RenderableEntity({ primitive: 'triangles', positions: [-1, -1, 0, 1, -1, 0, 0, 1, 0], color }));
  return scene;
}

/** The message of the failure, or undefined. */
const failureOf = (received, options) =>
  expect(received)
    .toDrawAlike(options)
    .then(
      () => undefined,
      ({ message }) => message,
    );

test('a scene draws alike on the three backends, and not if one pixel is wrong', async () => {
  await expect(triangle()).toDrawAlike();
  const backends = ['webgl2', nudged];
  expect(await failureOf(triangle(), { ...small, backends })).toContain('webgl2 and spoilt differ in 1 pixel');
  await expect(triangle()).not.toDrawAlike({ ...small, backends });
  await expect(triangle()).toDrawAlike({ ...small, backends, inexact: 'one level is allowed' });
});

test("a blank picture fails, as do a case's own check and a case that nothing can draw", async () => {
  expect(await failureOf(new Scene(), small)).toContain('blank on every backend');
  const draw = (renderer) => void renderer.render(triangle());
  const check = ({ width }) => expect(width).toBe(64);
  expect(await failureOf({ name: 'mine', draw, check }, small)).toContain('webgl1: expected 32 to be 64');
  const refused = () => refuse('unsupported', 'not here');
  expect(await failureOf({ name: 'mine', needs: () => false, draw: refused }, small)).toContain('every backend lacks');
});

test('misuse and a missing backend fail under .not too', async () => {
  const absent = { name: 'absent', start: () => Promise.reject(new Error('no such API')) };
  for (const [received, options, message] of [
    [42, {}, 'a Scene or a case'],
    [triangle(), { backend: 'webgl2' }, 'backend'],
    [triangle(), { backends: ['vulkan', 'webgl2'] }, 'one of webgpu'],
    [triangle(), { backends: ['webgl2'] }, 'nothing to compare'],
    [triangle(), { samples: 3 }, 'samples'],
    [triangle(), { baseline: 'notes.txt' }, '.png'],
    [triangle(), { backends: [absent, 'webgl2'] }, 'no such API'],
  ]) {
    await expect(expect(received).not.toDrawAlike(options)).rejects.toThrow(message);
  }
});

/** A baseline's file for one test, and a way to draw against it in one of Vitest's modes for snapshots. */
function scratchBaseline() {
  const baseline = `../node_modules/.baselines/${crypto.randomUUID()}.png`;
  const file = `packages/conformance/test/${baseline}`;
  const { updateSnapshot } = config.snapshotOptions;
  onTestFinished(async () => {
    config.snapshotOptions.updateSnapshot = updateSnapshot;
    await commands.removeFile(file);
  });
  const inMode = (mode, scene, backends = ['webgl2']) => {
    config.snapshotOptions.updateSnapshot = mode;
    return failureOf(scene, { ...small, backends, baseline });
  };
  return { file, inMode };
}

test('a baseline is written, kept and replaced as a snapshot is', async () => {
  const { file, inMode } = scratchBaseline();
  const [red, green] = [triangle(), triangle([0, 1, 0])];
  expect(await inMode('none', red)).toContain('there is no baseline');
  expect(await inMode('new', red)).toBeUndefined();
  expect(await inMode('new', green)).toMatch(/png differ in \d+ pixels. Run Vitest with --update/);
  expect(await inMode('none', red, [nudged])).toContain('png differ in 1 pixel');
  expect(await inMode('all', green, ['webgl2', nudged])).toContain('webgl2 and spoilt differ');
  expect(await inMode('none', red)).toBeUndefined();
  await commands.writeFile(file, 'no picture');
  expect(await inMode('new', red)).toContain('is broken');
  expect(await inMode('all', green)).toBeUndefined();
  expect(await inMode('none', green, ['webgl1'])).toBeUndefined();
});

test('a baseline of no revision, or of another adapter, is not held to the bit', async () => {
  const { file, inMode } = scratchBaseline();
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await inMode('new', triangle());
  const png = await commands.readFile(file, 'base64');
  const text = textOfPng(png);
  expect(text['Triptych drawing revision']).toBe(String(DRAWING_REVISION));
  const rewrite = (chunks) => commands.writeFile(file, storePicture(restorePicture({ png }), chunks).png, 'base64');

  await rewrite({ ...text, 'Triptych adapter': 'a phone' });
  expect(await inMode('none', triangle(), [nudged])).toBeUndefined();
  expect(warn).not.toHaveBeenCalled();

  await rewrite({});
  expect(await inMode('new', triangle(), [nudged])).toBeUndefined();
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/revision 1.*--update/));
  expect(await inMode('new', triangle([0, 1, 0]))).toMatch(/revision 1.*--update.*unexplained/);
  expect(await inMode('all', triangle())).toBeUndefined();
  expect(await commands.readFile(file, 'base64')).toBe(png);
});

test('a failure leaves each picture and the difference, and names them', async () => {
  const message = await failureOf(triangle(), { ...small, backends: ['webgl2', nudged] });
  const named = [...message.matchAll(/^ {2}(.*?): (.*__screenshots__.*a-failure-leaves.*\.png)$/gm)];
  expect(named.map(([, name]) => name)).toEqual(['webgl2', 'spoilt', 'difference of webgl2 and spoilt']);
  const lastPixels = named.map(async ([, , file]) => [
    ...restorePicture({ png: await commands.readFile(file, 'base64') }).data.slice(-4),
  ]);
  const oneLevel = [64, 156, 255, 255];
  expect(await Promise.all(lastPixels)).toEqual([[0, 0, 0, 255], [1, 0, 0, 255], oneLevel]);
});
