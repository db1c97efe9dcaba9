import type { SceneOptions } from '../scene/scene.js';

/**
 * The `ambient` and `lights` of a studio, for a scene's options: a key light from above left, a cool fill from the right,
 * and a little from below. They move with the eye, so no side of a part is dark and no two sides are alike.
 */
export function studioLighting(): Required<Pick<SceneOptions, 'ambient' | 'lights'>> {
  const light = (direction: number[], color: number[]) =>
    ({ type: 'directional', direction, color, space: 'camera' }) as const;
  return {
    ambient: [0.3, 0.3, 0.32],
    lights: [
      light([0.45, -0.7, -0.6], [0.56, 0.55, 0.52]),
      light([-0.8, -0.1, -0.5], [0.2, 0.22, 0.25]),
      light([0, 0.35, -1], [0.22, 0.22, 0.22]),
    ],
  };
}
