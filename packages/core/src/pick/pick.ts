import type { RenderableEntity } from '../scene/entity.js';
import type { View } from '../scene/view.js';
import * as check from '../support/checks.js';
import { magnitude, moved, type Vector } from '../support/vectors.js';
import { fragmentNear } from './nearby.js';
import { Sight } from './sight.js';

/** What a pick found. */
export interface Hit {
  readonly entity: RenderableEntity;
  /** Counts the entity's own primitives: a quad is one. */
  readonly primitive: number;
  /** The primitive's vertex nearest to `position`, as an index into `positions`. */
  readonly vertex: number;
  /** In the world. It lies on the face, on the middle of the line, or at the centre of the point. */
  readonly position: Vector;
}

/** How to pick. */
export interface PickOptions {
  /** Takes what shows within this distance, in `pointSize`'s unit: points first, then lines, then faces. Default: 0. */
  readonly radius?: number;
}

const checkOptions = check.options<PickOptions>({ radius: check.between(0, 16_384) });

/** What `views` show at a position, which is from the top left in `pointSize`'s unit. Later views lie on top. */
export function pick(views: readonly View[], x: number, y: number, options: PickOptions = {}): Hit | null {
  check.finite(x, 'the x to pick');
  check.finite(y, 'the y to pick');
  checkOptions(options, 'pick');
  const view = viewAt(views, x, y);
  if (!view) return null;
  const { pixelRatio, viewport } = view;
  const fragment = fragmentNear(
    new Sight(view, x * pixelRatio, y * pixelRatio),
    Math.min((options.radius ?? 0) * pixelRatio, viewport.width + viewport.height),
    (frameX, frameY) => viewAt(views, frameX / pixelRatio, frameY / pixelRatio) === view,
  );
  if (!fragment) return null;
  const { shape, position } = fragment;
  const distances = shape.corners.map((corner) => magnitude(moved(corner, position, -1)));
  const nearest = distances.indexOf(distances.reduce((a, b) => Math.min(a, b)));
  return { entity: shape.entity, primitive: shape.primitive, vertex: shape.vertices[nearest], position };
}

function viewAt(views: readonly View[], x: number, y: number): View | undefined {
  return views.findLast(({ viewport, pixelRatio }) => {
    const [column, row] = [x * pixelRatio - viewport.x, y * pixelRatio - viewport.y];
    return column >= 0 && column < viewport.width && row >= 0 && row < viewport.height;
  });
}
