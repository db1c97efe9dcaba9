import {
  blit,
  createBuffer,
  createDevice,
  createFramebuffer,
  createPipeline,
  createTexture,
  framebufferPass,
  present,
  submit,
} from '@triptych/core';
import { compileShader } from '@triptych/wgsl';
import { chosenBackends } from '../../backends.js';
import { runExample } from '../../page.js';

const SOURCE = `
  @vertex fn place(@location(0) position: vec2f) -> @builtin(position) vec4f {
    return vec4f(position, 0.0, 1.0);
  }

  @fragment fn shade() -> @location(0) vec4f {
    return vec4f(1.0, 0.6, 0.2, 1.0);
  }`;

runExample(async (canvas) => {
  const device = await createDevice({ canvas, backends: chosenBackends() });
  const small = createFramebuffer(device, { width: 16, height: 16 });
  const target = createTexture(device, { width: canvas.width, height: canvas.height });
  const corners = createBuffer(device, { usage: 'vertex', data: Float32Array.of(0, 0.8, -0.8, -0.75, 0.8, -0.75) });
  const pipeline = createPipeline(device, {
    shader: compileShader(SOURCE),
    layouts: [{ stride: 8, attributes: { position: { format: 'float32x2' } } }],
  });

  function draw(): void {
    const draws = [{ pipeline, vertexBuffers: [corners], count: 3 }];
    submit(device, [framebufferPass(small, { clear: { color: [0, 0.2, 0.4, 1] }, draws })]);
    const half = { x: 0, y: 0, width: 256, height: 256 };
    blit(device, { source: small, target, to: half, filter: 'nearest' });
    blit(device, { source: small, target, to: { ...half, x: 256 }, filter: 'linear' });
    present(device, target);
  }
  draw();
  device.on('restored', draw);
  return device.backend;
});
