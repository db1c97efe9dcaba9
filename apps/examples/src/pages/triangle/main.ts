import { createBuffer, createDevice, createPipeline, createTexture, present, submit } from '@triptych/core';
import { compileShader } from '@triptych/wgsl';
import { chosenBackends } from '../../backends.js';
import { runExample } from '../../page.js';

const SOURCE = `
  struct Varyings { @builtin(position) position: vec4f, @location(0) color: vec3f }

  @vertex fn place(@location(0) position: vec2f, @location(1) color: vec3f) -> Varyings {
    return Varyings(vec4f(position, 0.0, 1.0), color);
  }

  @fragment fn shade(in: Varyings) -> @location(0) vec4f {
    return vec4f(in.color, 1.0);
  }`;

/** x, y, red, green, blue. */
const CORNERS = [
  [0, 0.75, 1, 0, 0],
  [-0.5, -0.75, 0, 1, 0],
  [0.5, -0.75, 0, 0, 1],
];

runExample(async (canvas) => {
  const device = await createDevice({ canvas, backends: chosenBackends() });
  const target = createTexture(device, { width: canvas.width, height: canvas.height });
  const corners = createBuffer(device, { usage: 'vertex', data: Float32Array.from(CORNERS.flat()) });
  const pipeline = createPipeline(device, {
    shader: compileShader(SOURCE),
    layouts: [
      { stride: 20, attributes: { position: { format: 'float32x2' }, color: { format: 'float32x3', offset: 8 } } },
    ],
  });

  function draw(): void {
    const draws = [{ pipeline, vertexBuffers: [corners], count: 3 }];
    submit(device, [{ kind: 'pass', colors: [target], clear: { color: [0, 0, 0, 1] }, draws }]);
    present(device, target);
  }
  draw();
  // The resources come back from a loss by themselves; the picture has to be drawn again.
  device.on('restored', draw);
  return device.backend;
});
