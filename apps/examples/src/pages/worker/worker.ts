import { Camera, createRenderer, RenderableEntity, Scene } from '@triptych/core';
import { chosenBackends } from '../../backends.js';

async function start(canvas: OffscreenCanvas): Promise<string> {
  const renderer = await createRenderer({ canvas, backends: chosenBackends(), samples: 4 });
  const scene = new Scene({ camera: new Camera({ target: [0, 0, 0], up: [0, 1, 0] }), background: [0, 0, 0, 1] });
  scene.add(
    new RenderableEntity({
      primitive: 'triangle-fan',
      positions: [0, 1, 0, -1, -0.5, 1, 1, -0.5, 1, 1, -0.5, -1, -1, -0.5, -1],
      indices: [0, 1, 2, 3, 4, 1],
      color: [0.2, 0.6, 1],
      edges: { color: [1, 1, 1], width: 2 },
    }),
  );

  function turn(milliseconds: number): void {
    const angle = milliseconds / 2000;
    scene.camera.update({ eye: [4 * Math.sin(angle), 1.2, 4 * Math.cos(angle)] });
    renderer.render(scene);
    requestAnimationFrame(turn);
  }
  requestAnimationFrame(turn);
  return renderer.backend;
}

addEventListener('message', ({ data }: MessageEvent<OffscreenCanvas>) => start(data).then(postMessage, reportError));
