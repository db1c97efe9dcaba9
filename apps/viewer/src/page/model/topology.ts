// A worked example of a model that makes no graphics call.
//
// It keeps its own data, and describes it with entities. It knows no canvas, renderer or backend, so it runs in Node,
// and three renderers can draw it at once. `scene.add(topology)` is all that joins it to them.
import { type EntitySource, RenderableEntity, type Vector } from '@triptych/core';

/** The numbers of four corners, in order round a face. */
export type CornerQuad = readonly [number, number, number, number];

const COLOR = [0.85, 0.42, 0.16];

/** Corners, the faces between them, and the edges of those faces: the coarse plan from which a grid is made. */
export class BlockTopology implements EntitySource {
  /** A scene reads this once a frame, and calls {@link entities} if it differs. The list here never changes. */
  readonly revision = 0;
  /** A hit on this entity has the corner's number as its `vertex`. */
  readonly corners: RenderableEntity;
  readonly edges: RenderableEntity;
  readonly faces: RenderableEntity;
  readonly #positions: Float64Array;

  constructor(corners: readonly Vector[], faces: readonly CornerQuad[]) {
    this.#positions = Float64Array.from(corners.flat());
    // All three borrow the one array, so they cannot come apart. A section plane leaves them whole.
    const shared = { positions: this.#positions, color: COLOR, layer: 'topology', clip: false };
    this.corners = new RenderableEntity({ ...shared, primitive: 'points', pointSize: 9, pointShape: 'round' });
    this.edges = new RenderableEntity({ ...shared, primitive: 'lines', indices: edgesOf(faces), lineWidth: 1.5 });
    // Picks pass through the faces, to the grid inside.
    const glass = { opacity: 0.08, lighting: false, pickable: false };
    this.faces = new RenderableEntity({ ...shared, ...glass, primitive: 'quads', indices: faces.flat() });
  }

  /** The number of corners. */
  get size(): number {
    return this.#positions.length / 3;
  }

  /** Where all the corners are. */
  get positions(): Vector[] {
    return Array.from({ length: this.size }, (_, corner) => this.positionOf(corner));
  }

  /** The corners that an edge joins. A hit on {@link edges} has the edge's number as its `primitive`. */
  endsOf(edge: number): number[] {
    return Array.from(this.edges.options.indices ?? []).slice(2 * edge, 2 * edge + 2);
  }

  /** Where a corner is. */
  positionOf(corner: number): Vector {
    const [x, y, z] = this.#positions.subarray(3 * corner);
    return [x, y, z];
  }

  /** Moves a corner. Its edges and faces follow. */
  move(corner: number, to: Vector): void {
    this.#positions.set(to, 3 * corner);
    // Said once, this reaches each entity that shares the array, and each renderer that draws one.
    this.corners.changed('positions', { first: corner, count: 1 });
  }

  /** What there is to draw. */
  entities(): RenderableEntity[] {
    return [this.faces, this.edges, this.corners];
  }
}

/** The two ends of each edge, once, however many faces share it. */
function edgesOf(faces: readonly CornerQuad[]): number[] {
  const edges = new Map<string, number[]>();
  for (const face of faces) {
    for (const [side, from] of face.entries()) {
      const ends = [from, face[(side + 1) % 4]].sort((a, b) => a - b);
      edges.set(ends.join(), ends);
    }
  }
  return [...edges.values()].flat();
}
