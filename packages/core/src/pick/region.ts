// Selection by box or lasso. Faces are rasterised on the CPU, at the frame's pixels, to learn what hides what.
import type { RenderableEntity } from '../scene/entity.js';
import { assemblyOf } from '../scene/primitives.js';
import { dimensionOf } from '../scene/style.js';
import { dot, type Vector } from '../support/vectors.js';
import type { Lasso } from './lasso.js';
import { Raster } from './raster.js';
import { between, clip, piecesOf, place, type Sight } from './sight.js';

/** What a region holds of one entity. Both lists are in rising order. */
export interface RegionHit {
  readonly entity: RenderableEntity;
  /** Those that reach into the region. */
  readonly primitives: number[];
  /** Those of their vertices that lie in it, as indices into `positions`. */
  readonly vertices: number[];
}

/** What lies in a lasso: all of it, or only what shows. */
export function hitsIn(sight: Sight, lasso: Lasso, through: boolean): RegionHit[] {
  const raster = new Raster(sight, lasso);
  const { box } = lasso;
  const entities = sight.entities(Math.hypot(box.width, box.height) / 2);
  const scratch: Vector[] = [
    [0, 0, 0],
    [0, 0, 0],
    [0, 0, 0],
  ];

  /** Lists the primitives of which some point, line or triangle passes `test`, once clipped and projected. */
  function select(entity: RenderableEntity, test: (corners: readonly Vector[]) => boolean): number[] {
    const state = entity.placed;
    const assembly = assemblyOf(state);
    const kept = sight.keptOf(state);
    const corners = scratch.slice(0, dimensionOf(state) + 1);
    const selected = [];
    for (let primitive = 0; primitive < assembly.count; primitive++) {
      for (const piece of piecesOf(assembly, primitive)) {
        let whole = true;
        for (let i = 0; i < corners.length; i++) {
          place(corners[i], state, assembly.vertex(primitive, piece[i]));
          for (const plane of kept) whole &&= dot(plane, corners[i]) + plane[3] >= 0;
        }
        const left = whole ? corners : clip(corners, kept);
        for (const corner of left) raster.project(corner);
        if (!test(left)) continue;
        selected.push(primitive);
        break;
      }
    }
    return selected;
  }

  for (const entity of through ? [] : entities) {
    const state = entity.placed;
    if (dimensionOf(state) > 1 && state.style !== 'wireframe')
      select(entity, (corners) => raster.fill(corners, raster.write));
  }
  return entities.flatMap((entity) => {
    const state = entity.placed;
    const onTop = through || state.depthTest === 'always';
    let covered = false;
    const wins = (x: number, y: number, depth: number) => {
      if (!lasso.has(x, y)) return false;
      covered = true;
      return onTop || raster.wins(x, y, depth);
    };
    const primitives = select(entity, (corners) => {
      covered = false;
      if (raster.fill(corners, wins)) return true;
      // What covers no pixel's centre is judged by its middle; a line, by points a pixel apart along it.
      const a = corners[0];
      if (covered || !a) return false;
      const b = corners[1] ?? a;
      const c = corners[2];
      if (c) return raster.shows((a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3, (a[2] + b[2] + c[2]) / 3, onTop);
      const ends = clip(corners, [
        [1, 0, 0, -box.x],
        [0, 1, 0, -box.y],
        [-1, 0, 0, box.x + box.width],
        [0, -1, 0, box.y + box.height],
      ]);
      const [from, to = from] = ends;
      const steps = from ? Math.ceil(Math.hypot(to[0] - from[0], to[1] - from[1])) : -1;
      for (let step = 0; step <= steps; step++)
        if (raster.shows(...between(from, to, step / (steps || 1)), onTop)) return true;
      return false;
    });
    if (!primitives.length) return [];

    const assembly = assemblyOf(state);
    const kept = sight.keptOf(state);
    const seen = new Uint8Array(state.positions.length / 3);
    const vertices = [];
    const [point] = scratch;
    for (const primitive of primitives) {
      for (let corner = assembly.cornersOf(primitive); corner--; ) {
        const vertex = assembly.vertex(primitive, corner);
        if (seen[vertex]) continue;
        seen[vertex] = 1;
        place(point, state, vertex);
        if (!kept.every((plane) => dot(plane, point) + plane[3] >= 0)) continue;
        raster.project(point);
        if (raster.shows(point[0], point[1], point[2], onTop)) vertices.push(vertex);
      }
    }
    return { entity, primitives, vertices: [...Uint32Array.from(vertices).sort()] };
  });
}
