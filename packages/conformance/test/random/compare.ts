// Draws random scenes on the three backends. It is also the page of `npm run random`.
import { webgl1 } from '@triptych/backend-webgl1';
import { webgl2 } from '@triptych/backend-webgl2';
import { webgpu } from '@triptych/backend-webgpu';
import { createRenderer } from '@triptych/core';
import { differingPixels } from '../../src/compare/index.js';
import { isBlank } from '../../src/run/agreement.js';
import { randomScene } from './scenes.js';

/** Draws the scenes of `count` seeds. Returns what differed or failed, and how many of the pictures show something. */
export async function compareScenes(first, count) {
  const faults = [];
  const renderers = new Map();
  let [seed, shown] = [first, 0];

  async function start(provider, samples) {
    const renderer = await createRenderer({ canvas: new OffscreenCanvas(64, 48), backends: [provider], samples });
    renderer.on('error', ({ message }) => faults.push(`scene ${seed}, ${renderer.backend}: ${message}`));
    return renderer;
  }

  for (; seed < first + count; seed++) {
    const { scene, samples, pixelRatio, options } = randomScene(seed);
    // WebGL1 anti-aliases in another way.
    const providers = samples > 1 ? [webgpu, webgl2] : [webgpu, webgl2, webgl1];
    if (!renderers.has(samples))
      renderers.set(samples, await Promise.all(providers.map((each) => start(each(), samples))));
    const [reference, ...others] = await Promise.all(
      renderers.get(samples).map(async (renderer) => {
        renderer.update({ pixelRatio });
        renderer.render(scene, { ...options, present: false });
        const picture = await renderer.readPixels();
        renderer.release(scene);
        return { backend: renderer.backend, picture };
      }),
    );
    for (const { backend, picture } of others) {
      const differing = differingPixels(picture, reference.picture);
      if (differing) faults.push(`scene ${seed}: ${backend} and webgpu differ in ${differing} pixels`);
    }
    if (!isBlank(reference.picture)) shown++;
  }
  for (const renderer of [...renderers.values()].flat()) renderer.dispose();
  return { faults, shown };
}
