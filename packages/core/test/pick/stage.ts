// A 64x64 stage on which one world unit is one pixel: x runs right, y runs up, and z comes towards the eye.
import { pick } from '../../src/pick/pick.js';
import { Camera, RenderableEntity, Scene } from '../../src/scene/index.js';
import { createView } from '../../src/scene/view.js';

export const FLAT = {
  projection: 'orthographic',
  height: 64,
  eye: [32, 32, 50],
  target: [32, 32, 0],
  near: 1,
  far: 100,
};

/** At the origin, looking along -z: a pixel is `depth / 32` wide. */
export const DEEP = { fov: 90, eye: [0, 0, 0], target: [0, 0, -1], near: 1, far: 100 };

export const card = (x0, y0, x1, y1, z, more) => ({
  primitive: 'quads',
  positions: [x0, y0, z, x1, y0, z, x1, y1, z, x0, y1, z],
  ...more,
});
export const points = (positions, more) => ({ primitive: 'points', positions, ...more });
export const lines = (positions, more) => ({ primitive: 'lines', positions, ...more });

export function viewOf(scene, more) {
  const viewport = { x: 0, y: 0, width: 64, height: 64 };
  return createView({ scene, camera: scene.camera.options, viewport, pixelRatio: 1, layers: undefined, ...more });
}

/** `at` and `which` take y upwards, as the world does. `which` gives the number of the entity, or -1. */
export function stage(options, { camera = FLAT, clipPlanes, ...view } = {}) {
  const scene = new Scene({ camera: new Camera(camera), clipPlanes });
  const entities = options.map((each) => new RenderableEntity(each));
  for (const entity of entities) scene.add(entity);
  const at = (x, y, radius) => pick([viewOf(scene, view)], x, 64 - y, { radius });
  return { scene, entities, at, which: (x, y, radius) => entities.indexOf(at(x, y, radius)?.entity) };
}

/** A flat sheet of `n` by `n` quads over the whole stage. */
export function sheet(n, more) {
  const positions = new Float64Array(3 * (n + 1) ** 2);
  const indices = [];
  for (let j = 0, node = 0; j <= n; j++) {
    for (let i = 0; i <= n; i++, node++) {
      positions.set([(64 * i) / n, (64 * j) / n, 0], 3 * node);
      if (i < n && j < n) indices.push(node, node + 1, node + n + 2, node + n + 1);
    }
  }
  return { primitive: 'quads', positions, indices, ...more };
}
