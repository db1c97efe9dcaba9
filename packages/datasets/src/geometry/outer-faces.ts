import { CellCursor } from '../cells/cursor.js';
import { dropRepeats, TETRAHEDRON } from '../cells/shapes.js';
import type { Mesh } from '../dataset/dataset.js';
import { sizesToStarts } from '../support/buckets.js';
import { scramble } from '../support/hashing.js';
import { inBatches, stage, type Work } from '../support/work.js';

/** The words of a filed face: its second least point, a hash of the points above that, and its number among the faces. */
const SECOND = 0;
const HASH = 1;
const NUMBER = 2;
const WORDS = 3;

/** The number of a surface cell, which hides the face that it lies on. */
const COVER = -1;

/**
 * For each face of each solid in turn, 1 if it belongs to no other solid and no surface cell lies on it.
 * Faces are filed under their least point, so each is compared with a few neighbours, and no large table is searched.
 */
export function* outerFaces(mesh: Mesh): Work<Uint8Array> {
  const files = new FaceFiles(mesh);
  const { count } = mesh.cells;
  yield* stage(
    inBatches(count, (first, end) => files.walk(first, end)),
    0,
    0.35,
  );
  files.open();
  yield* stage(
    inBatches(count, (first, end) => files.walk(first, end)),
    0.35,
    0.8,
  );
  yield* stage(
    inBatches(mesh.positions.length / 3, (first, end) => files.match(first, end)),
    0.8,
    1,
  );
  return files.outer;
}

/** Writes the distinct points of a solid's face into `ring`, and gives their number. */
export function ringOf(points: Uint32Array, corners: readonly number[], ring: number[]): number {
  for (let at = 0; at < corners.length; at++) ring[at] = points[corners[at]];
  return dropRepeats(ring, corners.length);
}

class FaceFiles {
  outer = new Uint8Array(0);
  readonly #cursor: CellCursor;
  readonly #starts: Uint32Array;
  /** For each point, the last face met that has it as its second, counted from 1. */
  readonly #latest: Uint32Array;
  /** For each face in the present file, the one before it with the same second point. */
  #earlier = new Uint32Array(64);
  /** Null while the faces are only counted. */
  #entries: Int32Array | null = null;
  #faces = 0;
  readonly #everyCorner: number[] = [];

  constructor(mesh: Mesh) {
    this.#cursor = new CellCursor(mesh);
    this.#starts = new Uint32Array(mesh.positions.length / 3 + 2);
    this.#latest = new Uint32Array(mesh.positions.length / 3);
  }

  /** Counts the faces of some cells, or after {@link open} files them. */
  walk(first: number, end: number): void {
    const cursor = this.#cursor;
    const every = this.#everyCorner;
    for (let cell = first; cell < end; cell++) {
      const shape = cursor.moveTo(cell);
      const { kind } = shape;
      if (shape === TETRAHEDRON && this.#fileTetrahedron(cursor.points)) {
        this.#faces += 4;
      } else if (kind === 'solid') {
        const faces = cursor.listedFaces();
        for (let at = 0; at < faces.length; at++) this.#file(cursor.points, faces[at], faces[at].length, this.#faces++);
      } else if (kind === 'polygon') {
        while (every.length < cursor.size) every.push(every.length);
        this.#file(cursor.points, every, cursor.size, COVER);
      }
    }
  }

  /** Makes room for the faces that were counted. */
  open(): void {
    this.#entries = new Int32Array(WORDS * sizesToStarts(this.#starts));
    this.outer = new Uint8Array(this.#faces);
    this.#faces = 0;
  }

  /** Marks the faces that have no twin in the files of some points. */
  match(firstPoint: number, endPoint: number): void {
    const [entries, latest, outer] = [this.#entries as Int32Array, this.#latest, this.outer];
    for (let point = firstPoint; point < endPoint; point++) {
      const first = this.#starts[point];
      const end = this.#starts[point + 1];
      if (end - first > this.#earlier.length) this.#earlier = new Uint32Array(2 * (end - first));
      const earlier = this.#earlier;
      for (let face = first; face < end; face++) {
        const second = entries[WORDS * face + SECOND];
        const hash = entries[WORDS * face + HASH];
        let other = latest[second];
        while (other > first && entries[WORDS * (other - 1) + HASH] !== hash) other = earlier[other - 1 - first];
        if (other > first) {
          entries[WORDS * face + NUMBER] = entries[WORDS * (other - 1) + NUMBER] = COVER;
        } else {
          earlier[face - first] = latest[second];
          latest[second] = face + 1;
        }
      }
      for (let at = WORDS * first + NUMBER; at < WORDS * end; at += WORDS)
        if (entries[at] !== COVER) outer[entries[at]] = 1;
    }
  }

  /** The key is the same wherever a face starts and whichever way it runs, and is exact for a triangle. */
  #file(points: Uint32Array, corners: readonly number[], size: number, number: number): void {
    if (size < 3) return;
    let least = 0x7fffffff;
    let second = least;
    let hash = 0;
    let distinct = 0;
    let previous = points[corners[size - 1]] | 0;
    for (let at = 0; at < size; at++) {
      const point = points[corners[at]] | 0;
      if (point === previous) continue;
      previous = point;
      distinct++;
      hash = (hash + scramble(point)) | 0;
      second = lesser(second, greater(least, point));
      least = lesser(least, point);
    }
    if (distinct < 3) return;
    const rest = (hash - scramble(least) - scramble(second)) | 0;
    if (this.#entries) write(this.#entries, this.#starts[least + 1]++, second, rest, number);
    else this.#starts[least + 2]++;
  }

  /** Does what {@link #file} would for all four faces, at a third of the cost; unless two points are the same. */
  #fileTetrahedron(points: Uint32Array): boolean {
    const p = points[0] | 0;
    const q = points[1] | 0;
    const r = points[2] | 0;
    const s = points[3] | 0;
    if (p === q || p === r || p === s || q === r || q === s || r === s) return false;
    const a = lesser(lesser(p, q), lesser(r, s));
    const d = greater(greater(p, q), greater(r, s));
    const inner = greater(lesser(p, q), lesser(r, s));
    const other = lesser(greater(p, q), greater(r, s));
    const b = lesser(inner, other);
    const c = greater(inner, other);
    const starts = this.#starts;
    const entries = this.#entries;
    if (!entries) {
      starts[a + 2] += 3;
      starts[b + 2]++;
      return true;
    }
    const first = this.#faces;
    const at = starts[a + 1];
    starts[a + 1] = at + 3;
    write(entries, at, b, scramble(c), first + faceOpposite(d, p, q, s));
    write(entries, at + 1, b, scramble(d), first + faceOpposite(c, p, q, s));
    write(entries, at + 2, c, scramble(d), first + faceOpposite(b, p, q, s));
    write(entries, starts[b + 1]++, c, scramble(d), first + faceOpposite(a, p, q, s));
    return true;
  }
}

function write(entries: Int32Array, face: number, second: number, hash: number, number: number): void {
  entries[WORDS * face + SECOND] = second;
  entries[WORDS * face + HASH] = hash;
  entries[WORDS * face + NUMBER] = number;
}

/** Which of a tetrahedron's faces lacks a point, given its corners 0, 1 and 3. */
function faceOpposite(point: number, p: number, q: number, s: number): number {
  return +(point === p) + 2 * +(point === q) + 3 * +(point === s);
}

/** These two take no branch, which the order of a cell's points would defeat. */
function lesser(a: number, b: number): number {
  return (b + ((a - b) & ((a - b) >> 31))) | 0;
}

function greater(a: number, b: number): number {
  return (a - ((a - b) & ((a - b) >> 31))) | 0;
}
