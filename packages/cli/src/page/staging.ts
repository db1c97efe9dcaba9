import { type Bounds, type CameraOptions, Scene } from '@triptych/core';
import { type Dataset, toEntities } from '@triptych/formats';

/** A subject thinner than this share of its size is looked at face on. */
const FLAT = 1e-6;

/** A scene that shows a dataset on white, lit softly so that grid lines show on faces that turn away. */
export function stage(dataset: Dataset): Scene {
  const scene = new Scene({
    background: [1, 1, 1],
    ambient: [0.5, 0.5, 0.5],
    lights: [{ type: 'directional', direction: [-0.2, -0.5, -1], color: [0.6, 0.6, 0.6], space: 'camera' }],
  });
  for (const entity of toEntities(dataset)) scene.add(entity);
  scene.camera.update({ fov: 30, ...viewOf(scene.bounds()) });
  return scene;
}

/** The direction to look from: along an axis that the box has no depth in, and otherwise from above a corner. */
function viewOf(bounds: Bounds | null): CameraOptions {
  const [x, y, z] = [0, 1, 2].map((axis) => (bounds ? bounds[axis + 3] - bounds[axis] : 0));
  const thin = FLAT * Math.hypot(x, y, z);
  if (z <= thin) return { eye: [0, 0, 1], up: [0, 1, 0] };
  const eye = y <= thin ? [0, -1, 0] : x <= thin ? [1, 0, 0] : [-0.7, -1, 0.65];
  return { eye, up: [0, 0, 1] };
}
