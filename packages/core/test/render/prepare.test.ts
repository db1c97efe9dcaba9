import { expect, test } from 'vitest';
import { RenderableEntity, Scene } from '../../src/index.js';
import { crowd, grid, refusal, setUp, triangles } from './fixtures.js';

test('after prepare, the first frame uploads only the camera, and makes no pipeline', async () => {
  const { renderer, scene, render, provider } = await setUp();
  scene.add(...crowd(5000, { edges: {} }), triangles(30_000), triangles(3, { opacity: 0.5 }));
  await renderer.prepare(scene);
  const pipelines = () => [...provider.live.keys()].filter(({ kind }) => kind === 'pipeline');
  const prepared = pipelines();
  expect(render().uploadedBytes).toBeLessThan(1024);
  expect(pipelines()).toEqual(prepared);
});

test('after prepare, the first pick reads little of a large entity', async () => {
  const { renderer, scene, render } = await setUp();
  const mesh = grid(100);
  let reads = 0;
  const counting = (target, key) => {
    reads++;
    return target[key];
  };
  scene.add(new RenderableEntity({ ...mesh, positions: new Proxy([...mesh.positions], { get: counting }) }));
  await renderer.prepare(scene);
  render();
  reads = 0;
  expect((await renderer.pick(34, 30)).entity).toBe(scene.entities[0]);
  expect(reads).toBeLessThan(mesh.positions.length / 10);
});

test('a scene may change, be drawn and be released while it is prepared', async () => {
  const [{ renderer, scene, render }, fresh] = [await setUp(), await setUp()];
  const empty = render().gpuBytes;
  scene.add(...crowd(6000));
  const preparing = renderer.prepare(scene);
  for (let i = 0; i < 3; i++) {
    await new Promise((wake) => setTimeout(wake));
    scene.remove(...scene.entities.slice(0, 1500));
    fresh.renderer.render(scene);
    expect(render().drawCalls).toBeGreaterThan(0);
  }
  renderer.release(scene);
  await preparing;
  expect(renderer.stats.gpuBytes).toBe(empty);
});

test('prepare refuses what is no scene, and a renderer that is disposed meanwhile', async () => {
  const { renderer } = await setUp();
  await expect(renderer.prepare({})).rejects.toEqual(refusal('invalid-value', 'the scene to prepare'));
  const preparing = renderer.prepare(new Scene());
  renderer.dispose();
  await expect(preparing).rejects.toEqual(refusal('disposed'));
});
