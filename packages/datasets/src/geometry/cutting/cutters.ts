import type { CellCursor } from '../../cells/cursor.js';
import { signedVolume } from '../../cells/measures.js';
import { dropRepeats, forEachTriangle } from '../../cells/shapes.js';
import { PairTable } from '../../support/hashing.js';
import { type Piece, PieceBuilder } from '../piece.js';
import type { Level } from './level.js';
import { ringsOf } from './rings.js';

/** Cuts cells one by one. Neighbours share the vertex on their common edge. */
export abstract class Cutter {
  protected readonly cursor: CellCursor;
  protected readonly level: Level;
  protected readonly builder: PieceBuilder;
  protected readonly vertices: PairTable;

  constructor(cursor: CellCursor, level: Level, builder: PieceBuilder, cells: number) {
    this.cursor = cursor;
    this.level = level;
    this.builder = builder;
    this.vertices = new PairTable(cells + (cells >> 3));
  }

  abstract cut(cell: number): void;

  finish(): Piece {
    const shares = new Float64Array(this.vertices.size);
    for (let vertex = 0; vertex < shares.length; vertex++) shares[vertex] = this.shareOf(vertex);
    return { ...this.builder.finish(), blend: { ends: this.vertices.pairs.finish(), shares } };
  }

  /** A point on the level is one vertex, whichever edge leads to it. */
  protected vertexOn(below: number, above: number, heightAbove: number): number {
    return this.vertices.add(heightAbove === 0 ? above : below, above);
  }

  protected endOf(vertex: number, end: number): number {
    return this.vertices.pairs.items[2 * vertex + end];
  }

  protected shareOf(vertex: number): number {
    const from = this.level.heightOf(this.endOf(vertex, 0));
    return from && from / (from - this.level.heightOf(this.endOf(vertex, 1)));
  }
}

/** How many of a block's cells are asked which way round it is numbered. */
const VOTES = 16;

/** Cuts polygons from solids, facing upward. Those of a level that is not flat are divided into triangles. */
export class SolidCutter extends Cutter {
  #heights = new Float64Array(16);
  readonly #ring: number[] = [];
  readonly #triangle = [0, 0, 0];
  /** Whether all cells have negative volume, as in a left-handed block. Null in a mesh, where each cell has its own way. */
  readonly #inverted: boolean | null;

  constructor(cursor: CellCursor, level: Level, cells: Uint32Array) {
    const builder = level.flat ? new PieceBuilder(4, cells.length) : new PieceBuilder(3, Math.ceil(2.1 * cells.length));
    super(cursor, level, builder, cells.length);
    this.#inverted = 'cells' in cursor.source ? null : isLeftHanded(cursor, cells);
  }

  cut(cell: number): void {
    const { cursor } = this;
    cursor.moveTo(cell);
    const { points, size } = cursor;
    if (size > this.#heights.length) this.#heights = new Float64Array(2 * size);
    const heights = this.#heights;
    const vertices = this.#ring;
    for (let corner = 0; corner < size; corner++) heights[corner] = this.level.heightOf(points[corner]);
    const inverted = this.#inverted ?? signedVolume(cursor) < 0;
    const rings = ringsOf(cursor, heights);
    for (let each = 0; each < rings.length; each++) {
      const ring = rings[each];
      const count = ring.length >> 1;
      for (let at = 0; at < count; at++) {
        const edge = 2 * (inverted && at ? count - at : at);
        vertices[at] = this.vertexOn(points[ring[edge]], points[ring[edge + 1]], heights[ring[edge + 1]]);
      }
      this.#addPolygon(cell, vertices, dropRepeats(vertices, count));
    }
  }

  #addPolygon(cell: number, vertices: number[], size: number): void {
    if (this.level.flat) {
      if (size > 2) this.builder.add(cell, vertices, size);
      return;
    }
    const triangle = this.#triangle;
    triangle[0] = vertices[0];
    for (let at = 2; at < size; at++) {
      triangle[1] = vertices[at - 1];
      triangle[2] = vertices[at];
      if (triangle[1] !== triangle[0] && triangle[2] !== triangle[0]) this.builder.add(cell, triangle, 3);
    }
  }
}

function isLeftHanded(cursor: CellCursor, cells: Uint32Array): boolean {
  let votes = 0;
  for (let at = 0; at < cells.length; at += Math.ceil(cells.length / VOTES)) {
    cursor.moveTo(cells[at]);
    votes += Math.sign(signedVolume(cursor));
  }
  return votes < 0;
}

/** Cuts lines from polygons and strips. */
export class SurfaceCutter extends Cutter {
  constructor(cursor: CellCursor, level: Level, cells: Uint32Array) {
    super(cursor, level, new PieceBuilder(2, cells.length), cells.length);
  }

  cut(cell: number): void {
    const { kind } = this.cursor.moveTo(cell);
    const { points, size } = this.cursor;
    if (kind === 'strip') forEachTriangle(points, size, (corners) => this.#cutPolygon(cell, corners, 3));
    else this.#cutPolygon(cell, points, size);
  }

  #cutPolygon(cell: number, points: Uint32Array, size: number): void {
    const { level } = this;
    const crossings = [];
    for (let at = 0; at < size; at++) {
      const [a, b] = [points[at], points[(at + 1) % size]];
      const [from, to] = [level.heightOf(a), level.heightOf(b)];
      if (from < 0 !== to < 0) crossings.push(from < 0 ? this.vertexOn(a, b, to) : this.vertexOn(b, a, from));
    }
    if (crossings.length > 2) {
      if (level.flat) this.#sortAlongCut(crossings);
      // As on a solid's face, lines go round the corners that are above.
      else if (level.heightOf(points[0]) >= 0) crossings.push(crossings.shift() as number);
    }
    for (let at = 0; at < crossings.length; at += 2) {
      if (crossings[at] !== crossings[at + 1]) this.builder.add(cell, [crossings[at], crossings[at + 1]]);
    }
  }

  /** A plane enters and leaves a concave polygon by turns, in the order along the cut. */
  #sortAlongCut(vertices: number[]): void {
    const at = (vertex: number, axis: number) => {
      const [from, to] = [0, 1].map((end) => this.cursor.positions[3 * this.endOf(vertex, end) + axis]);
      return from + this.shareOf(vertex) * (to - from);
    };
    const spreads = [0, 1, 2].map((axis) =>
      vertices.reduce((most, vertex) => Math.max(most, Math.abs(at(vertex, axis) - at(vertices[0], axis))), 0),
    );
    const widest = spreads.indexOf(Math.max(...spreads));
    vertices.sort((a, b) => at(a, widest) - at(b, widest));
  }
}
