import { type Block, spannedAxes } from '../../dataset/dataset.js';
import { cornerOffsets, isLive, quadOffsets, walk } from './block-cells.js';
import {
  type CellVisitor,
  dropRepeats,
  forEachCell,
  forEachTriangle,
  type Shape,
  type Solid,
  VOXEL,
} from './cell-shapes.js';
import { KeyTable } from './key-table.js';
import { type Piece, PieceBuilder, type Source } from './piece.js';

/** `ax + by + cz + d` at each point, and exactly 0 where rounding could account for it. */
export function heightsAbove({ positions }: Source, [a, b, c, d]: readonly number[]): Float64Array {
  const heights = new Float64Array(positions.length / 3);
  for (let point = 0; point < heights.length; point++) {
    const x = a * positions[3 * point];
    const y = b * positions[3 * point + 1];
    const z = c * positions[3 * point + 2];
    const height = x + y + z + d;
    heights[point] = Math.abs(height) > 2 ** -50 * (Math.abs(x) + Math.abs(y) + Math.abs(z)) ? height : 0;
  }
  return heights;
}

/**
 * Where `heights` pass 0: a polygon in each solid cell, and lines in each surface cell. A point at 0 counts as above,
 * so a face that lies in the plane is made once, by the cell below it.
 */
export function slice(source: Source, heights: Float64Array): Piece[] {
  const cutter = new Cutter(source, heights);
  const visit: CellVisitor = (cell, shape, points, size) => {
    let below = 0;
    for (let at = 0; at < size; at++) if (heights[points[at]] < 0) below++;
    if (below === 0 || below === size) return;
    if (shape.kind === 'solid') cutter.cutSolid(cell, shape, points);
    if (shape.kind === 'polygon') cutter.cutPolygon(cell, points, size);
    if (shape.kind === 'strip') forEachTriangle(points, size, (corners) => cutter.cutPolygon(cell, corners, 3));
  };
  if ('cells' in source) forEachCell(source, visit);
  else forEachBlockCell(source, visit);
  return cutter.finish();
}

function forEachBlockCell(block: Block, visit: CellVisitor): void {
  const { size } = block;
  const dimensions = spannedAxes(size).length;
  if (dimensions < 2) return;
  const shape: Shape = dimensions === 3 ? VOXEL : { kind: 'polygon' };
  const offsets = dimensions === 3 ? cornerOffsets(size) : quadOffsets(size, size.indexOf(1));
  const points = [...offsets];
  walk(size, {}, (node, cell) => {
    if (!isLive(block, node, offsets)) return;
    for (let at = 0; at < points.length; at++) points[at] = node + offsets[at];
    visit(cell, shape, points, points.length);
  });
}

/** Cuts cells one by one. Neighbours share the vertex on their common edge. */
class Cutter {
  readonly #positions: Source['positions'];
  readonly #heights: Float64Array;
  readonly #vertices = new KeyTable(2);
  readonly #faces = new PieceBuilder();
  readonly #lines = new PieceBuilder();

  constructor({ positions }: Source, heights: Float64Array) {
    this.#positions = positions;
    this.#heights = heights;
  }

  /** Follows the cut from face to face, whichever way each runs. A cut edge is named by its corners, the lower first. */
  cutSolid(cell: number, { faces, corners }: Solid, points: readonly number[]): void {
    const isBelow = (corner: number) => this.#heights[points[corner]] < 0;
    const links = new Map<number, number[]>();
    const link = (from: number, to: number) => links.get(from)?.push(to) ?? links.set(from, [to]);
    for (const face of faces) {
      const cornerAt = (at: number) => face[at % face.length];
      for (let at = 0; at < face.length; at++) {
        if (!isBelow(face[at]) || isBelow(cornerAt(at + 1))) continue;
        let last = at + 1;
        while (!isBelow(cornerAt(last + 1))) last++;
        const down = corners * cornerAt(last + 1) + cornerAt(last);
        const up = corners * face[at] + cornerAt(at + 1);
        link(down, up);
        link(up, down);
      }
    }
    for (const first of links.keys()) {
      const ring = [];
      for (let edge: number | undefined = first; edge !== undefined; ) {
        ring.push(this.#vertexOn(points[Math.floor(edge / corners)], points[edge % corners]));
        const neighbors: number[] | undefined = links.get(edge);
        links.delete(edge);
        edge = neighbors?.find((each) => links.has(each));
      }
      const size = dropRepeats(ring, ring.length);
      if (size > 2) this.#faces.add(cell, ring, size);
    }
  }

  cutPolygon(cell: number, points: readonly number[], size: number): void {
    const crossings = [];
    for (let at = 0; at < size; at++) {
      const [a, b] = [points[at], points[(at + 1) % size]];
      if (this.#heights[a] < 0 !== this.#heights[b] < 0) crossings.push(this.#vertexOn(a, b));
    }
    if (crossings.length > 2) this.#sortAlongCut(crossings);
    for (let at = 0; at < crossings.length; at += 2) {
      if (crossings[at] !== crossings[at + 1]) this.#lines.add(cell, crossings.slice(at, at + 2));
    }
  }

  finish(): Piece[] {
    const shares = new Float64Array(this.#vertices.size).map((_, vertex) => this.#shareOf(vertex));
    const blend = { ends: this.#vertices.keys.finish(), shares };
    return [this.#faces, this.#lines].map((builder) => ({ ...builder.finish(), blend }));
  }

  /** A point in the plane is one vertex, whichever edge leads to it. */
  #vertexOn(a: number, b: number): number {
    return this.#vertices.addPair(this.#heights[b] === 0 ? b : a, this.#heights[a] === 0 ? a : b);
  }

  #endOf(vertex: number, end: number): number {
    return this.#vertices.keys.items[2 * vertex + end];
  }

  #shareOf(vertex: number): number {
    const from = this.#heights[this.#endOf(vertex, 0)];
    return from && from / (from - this.#heights[this.#endOf(vertex, 1)]);
  }

  /** The plane enters and leaves a concave polygon by turns, in the order along the cut. */
  #sortAlongCut(vertices: number[]): void {
    const at = (vertex: number, axis: number) => {
      const [from, to] = [0, 1].map((end) => this.#positions[3 * this.#endOf(vertex, end) + axis]);
      return from + this.#shareOf(vertex) * (to - from);
    };
    const spreads = [0, 1, 2].map((axis) =>
      vertices.reduce((most, vertex) => Math.max(most, Math.abs(at(vertex, axis) - at(vertices[0], axis))), 0),
    );
    const widest = spreads.indexOf(Math.max(...spreads));
    vertices.sort((a, b) => at(a, widest) - at(b, widest));
  }
}
