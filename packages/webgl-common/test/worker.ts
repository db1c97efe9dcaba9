import { createDevice, createTexture, present, submit } from '@triptych/core';
import { webgl1 } from '../../backend-webgl1/src/index.js';
import { webgl2 } from '../../backend-webgl2/src/index.js';

// Mounts twice on the canvas that it is sent, and answers with the pixel that the second mount shows.
self.onmessage = async ({ data: { canvas, name } }) => {
  const backends = [{ webgl1, webgl2 }[name]()];
  (await createDevice({ canvas, backends })).dispose();
  const device = await createDevice({ canvas, backends });
  const texture = createTexture(device, { width: canvas.width, height: canvas.height });
  submit(device, [{ kind: 'pass', colors: [texture], clear: { color: [0, 1, 0, 1] } }]);
  present(device, texture);
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  context.drawImage(canvas, 0, 0);
  postMessage([...context.getImageData(0, 0, 1, 1).data]);
};
