// A renderer with a scene and one custom resource of each way of coming back, for tests of loss.
import {
  Camera,
  createBuffer,
  createRenderer,
  RenderableEntity,
  Scene,
  writeBuffer,
  writeTexture,
} from '@triptych/core';
import { shownOn, shows } from '../../src/cases/device/kit/pictures.js';
import { BLUE, cell, GREEN, painted, quad, RED, toUnit, WHITE } from '../../src/cases/device/kit/shapes.js';
import { DeviceStage } from '../../src/cases/device/kit/stage.js';
import { expectEqual } from '../../src/expect.js';

/** Fills the bottom half of a square frame. */
export function halfScene(color) {
  const camera = new Camera({
    projection: 'orthographic',
    height: 2,
    eye: [0, 0, 5],
    target: [0, 0, 0],
    up: [0, 1, 0],
  });
  const scene = new Scene({ camera, background: [0, 0, 0, 1] });
  const positions = [-9, -1, 0, 9, -1, 0, 9, 0, 0, -9, 0, 0];
  const entity = new RenderableEntity({ primitive: 'quads', positions, color: toUnit(color), lighting: false });
  scene.add(entity);
  return { scene, entity };
}

export async function startSurvivor(provider, canvas) {
  Object.assign(canvas, { width: 64, height: 64 });
  const renderer = await createRenderer({ canvas, backends: [provider] });
  const { device } = renderer;
  const { scene, entity } = halfScene(RED);
  const stage = new DeviceStage(renderer);
  let color = RED;

  const kept = stage.image(1, 1, () => RED);
  const write = (texture) => writeTexture(device, texture, Uint8Array.from(color));
  const unkept = stage.texture({ width: 1, height: 1, retain: false, restore: write });
  const paint = (texture) => stage.passInto(texture, [], { clear: { color: toUnit(color) } });
  const drawn = stage.texture({ width: 1, height: 1, restore: paint });
  const fill = (buffer) => writeBuffer(device, buffer, 0, Float32Array.from(painted(quad(cell(3)), color)));
  const corners = createBuffer(device, { usage: 'vertex', size: 168, retain: false, restore: fill });
  const draws = [
    stage.bundle([kept, unkept, drawn].map((texture, i) => stage.textured(cell(i), texture))),
    { pipeline: stage.pipeline(), vertexBuffers: [corners], count: 6 },
  ];
  renderer.render(scene);
  stage.pass(draws);
  await renderer.finish();

  const events = [];
  renderer.on('error', (error) => events.push(error.message));
  return {
    renderer,
    /** Waits for a loss, changes everything while it lasts, and fails unless all of it then shows. */
    async survive() {
      const next = (name) => new Promise((resolve) => renderer.on(name, resolve));
      const restored = next('restored').then(() => shownOn(canvas));
      const { code } = await next('lost');
      color = color === GREEN ? BLUE : GREEN;
      entity.update({ color: toUnit(color) });
      write(kept);
      draws.push(stage.box(cell(4), WHITE));
      const read = await renderer.readPixels().catch((error) => error.code);
      expectEqual([code, read, device.state], ['lost', 'lost', 'lost'], 'the event, a read and the state');

      const half = [[0, 32, 64, 32], color];
      shows([half])(await restored);
      stage.pass(draws);
      shows([half, [[0, 0, 32, 8], color], [cell(4), WHITE]])(await renderer.readPixels());
      expectEqual(events, [], 'the errors');
      return device.backend;
    },
  };
}
