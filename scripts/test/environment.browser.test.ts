import { expect, test } from 'vitest';

test.each(['webgl', 'webgl2'])('the test browser offers %s', (api) => {
  expect(new OffscreenCanvas(1, 1).getContext(api)).not.toBeNull();
});

test('the test browser offers WebGPU', async () => {
  expect(await navigator.gpu.requestAdapter()).not.toBeNull();
});
