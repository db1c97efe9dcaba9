import { expect, test } from 'vitest';
import { refusal, setUp, triangles } from './fixtures.js';

const viewAt = (x, width = 10) => ({ viewport: { x, y: 0, width, height: 10 } });

test('a viewport off the canvas draws and picks nothing, and a broken one is refused', async () => {
  const { renderer, scene, render } = await setUp();
  scene.add(triangles(1, { transform: [90, 0, 0, 0, 0, 90, 0, 0, 0, 0, 1, 0, -20, -20, 0, 1] }));
  expect(render({ views: [viewAt(0)] }).drawCalls).toBe(1);
  expect(render({ views: [viewAt(-10), viewAt(1e6), viewAt(0, 0)] }).drawCalls).toBe(0);
  expect(await renderer.pick(-5, 5)).toBeNull();
  expect(await renderer.pickRegion({ box: viewAt(-10).viewport })).toEqual([]);
  const vast = { x: -5e6, y: -5e6, width: 1e7, height: 1e7 };
  render({ views: [{ viewport: vast }] });
  expect(await renderer.pick(-5, 5)).toBeNull();
  expect(await renderer.pickRegion({ box: vast })).toMatchObject([{ primitives: [0] }]);
  expect(() => render({ views: [viewAt(0, -1)] })).toThrow(refusal('invalid-value', 'viewport.width'));
  expect(() => render({ views: [viewAt(NaN)] })).toThrow(refusal('invalid-value', 'viewport.x'));
});

test('a bad capture is refused before it allocates, and a good one keeps nothing', async () => {
  const { renderer, scene, render, provider } = await setUp();
  scene.add(triangles());
  const { gpuBytes } = render();
  provider.calls.length = 0;
  await expect(renderer.capture(scene, { width: 1e5, height: 1e5 })).rejects.toEqual(
    refusal('limit-exceeded', '100000 by 100000'),
  );
  await expect(renderer.capture(scene, { width: 1.5 })).rejects.toEqual(refusal('invalid-value', 'width'));
  expect(provider.calls).toEqual([]);
  expect(await renderer.capture(scene, { width: 0, height: 9 })).toEqual({
    width: 0,
    height: 9,
    data: new Uint8Array(),
  });
  expect((await renderer.capture(scene, { width: 3000, height: 2 })).data).toHaveLength(24_000);
  expect(renderer.stats.gpuBytes).toBe(gpuBytes);
});
