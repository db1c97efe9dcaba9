// What is drawn on one line of sight: a rasteriser and a depth test for a single sample.
import { cross, dot, magnitude, moved, type Vector } from '../support/vectors.js';
import { between, clip, type Shape, type Sight } from './sight.js';

/** Where a shape covers a line of sight. */
export interface Fragment {
  readonly shape: Shape;
  /** 0 on a point, 1 on a line or an edge, and 2 on a face. */
  readonly dimension: number;
  readonly position: Vector;
  readonly depth: number;
  /** How far behind it something of a lower dimension may lie, and still show. */
  readonly slack: number;
}

/** How many pixels' worth of its depth slope a shape yields to those of lower dimensions. */
const SLOPE_PIXELS = 3;

/** Four steps of a 24-bit depth buffer. */
const DEPTH_STEPS = 2 ** -22;

/** The fragment that shows on a line of sight. */
export function fragmentOn(sight: Sight): Fragment | undefined {
  const rounding = 4e-15 * magnitude(sight.view.camera.eye);
  // Each dimension has its own depth test, so that the allowances between them never reorder two faces.
  let nearest: (Fragment | undefined)[] = [];
  for (const shape of sight.shapes(0)) {
    fragmentsOf(shape, sight).forEach((fragment, i) => {
      if (!i && shape.entity.options.depthTest === 'always') nearest = [];
      const rival = nearest[fragment.dimension];
      const tie = rounding + 1e-6 * sight.pixelAt(fragment.depth);
      if (!rival || drawnDepth(fragment, sight) <= drawnDepth(rival, sight) + tie)
        nearest[fragment.dimension] = fragment;
    });
  }
  const [point, line, face] = nearest;
  const over = (front?: Fragment, back?: Fragment) =>
    front && (!back || drawnDepth(front, sight) <= back.depth + back.slack) ? front : back;
  // An edge is shared with a neighbour, so the face under it is the better answer.
  const onOwnFace =
    line && line.shape.entity === face?.shape.entity && face.depth - face.slack - leadOf(line, sight) <= line.depth;
  return over(point, onOwnFace ? face : over(line, face));
}

function drawnDepth(fragment: Fragment, sight: Sight): number {
  return fragment.depth - leadOf(fragment, sight);
}

/** How far towards the eye a fragment is drawn, to clear the surface that it lies on. */
function leadOf({ shape, dimension, depth }: Fragment, sight: Sight): number {
  if (dimension > 1) return 0;
  const { camera, near, far } = sight.view;
  const step = (far - near) * (camera.projection === 'perspective' ? (depth / near) * (depth / far) : 1);
  return 1.5 * Math.max(shape.halfWidth - 2, 0) * sight.pixelAt(depth) + DEPTH_STEPS * step;
}

function fragmentsOf(shape: Shape, sight: Sight): Fragment[] {
  const { corners, halfWidth } = shape;
  if (corners.length < 3) return corners[1] ? onLine(shape, sight, corners) : onPoint(shape, sight);
  return corners.flatMap((corner, i) => [
    ...(i > 1 ? onTriangle(shape, sight, [corners[0], corners[i - 1], corner]) : []),
    ...(halfWidth ? onLine(shape, sight, [corner, corners[(i + 1) % corners.length]]) : []),
  ]);
}

function onPoint(shape: Shape, sight: Sight): Fragment[] {
  return clip(shape.corners, shape.kept).flatMap((position) => {
    const [x, y, depth] = sight.project(position);
    const away = shape.entity.options.pointShape === 'round' ? Math.hypot(x, y) : Math.max(x, -x, y, -y);
    return away <= shape.halfWidth ? { shape, dimension: 0, position, depth, slack: 0 } : [];
  });
}

function onLine(shape: Shape, sight: Sight, corners: readonly Vector[]): Fragment[] {
  const ends = clip(corners, shape.kept);
  if (!ends[1]) return [];
  const [a, b] = ends.map((end) => sight.project(end));
  const [x, y, rise] = moved(b, a, -1);
  const length = Math.hypot(x, y);
  const along = -(a[0] * x + a[1] * y) / length ** 2;
  if (!(along >= 0 && along <= 1 && Math.abs(a[0] * y - a[1] * x) <= shape.halfWidth * length)) return [];
  // Equal steps on the screen are not equal in the world.
  const [pixelA, pixelB] = [sight.pixelAt(a[2]), sight.pixelAt(b[2])];
  const share = (along * pixelA) / (along * pixelA + (1 - along) * pixelB);
  const depth = a[2] + share * rise;
  const slope = sight.pixelAt(depth) ** 2 / (pixelA * pixelB * length);
  const slack = Math.abs(rise) * Math.min(SLOPE_PIXELS * slope, 1);
  return [{ shape, dimension: 1, position: between(ends[0], ends[1], share), depth, slack }];
}

function onTriangle(shape: Shape, sight: Sight, corners: readonly Vector[]): Fragment[] {
  const [a, b, c] = corners.map((corner) => sight.offsetOf(corner));
  const [xs, ys, depths] = [0, 1, 2].map((axis) => [a[axis], b[axis], c[axis]]);
  // Two triangles that share a side compute opposite weights for it, to the bit, so nothing slips between them.
  const weights = cross(xs, ys);
  // Seen edge on, a triangle's weights are mere rounding; its extent still tells a miss.
  const straddles = (values: number[]) => Math.min(...values) <= 0 && Math.max(...values) >= 0;
  const area = weights[0] + weights[1] + weights[2];
  if (!area || weights.some((weight) => weight / area < 0) || !straddles(xs) || !straddles(ys)) return [];
  const [first, second, third] = corners;
  const position = moved(between(first, second, weights[1] / area), moved(third, first, -1), weights[2] / area);
  const depth = dot(weights, depths) / area;
  const [x, y, z] = cross(moved(b, a, -1), moved(c, a, -1));
  const slack = (SLOPE_PIXELS * sight.pixelAt(depth) * Math.hypot(x, y)) / Math.abs(z);
  return clip([position], shape.kept).map(() => ({ shape, dimension: 2, position, depth, slack }));
}
