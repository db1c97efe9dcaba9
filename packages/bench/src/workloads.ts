import type { ItemEdit } from './contender.js';
import { box, type Faces, placement, seeded, segments, torus, type WorkItem } from './shapes.js';

/** A workload at one scale. Each start gets its own, so that none profits from what another cached on the arrays. */
export interface Work {
  /** How much there is, in words. */
  readonly size: string;
  readonly shapes: readonly WorkItem[];
  /** What changes before a frame. It is called outside the timed part. */
  changes?(frame: number): ItemEdit[];
  /** Where to pick after each frame, in pixels. */
  readonly picks?: readonly (readonly [x: number, y: number])[];
  /** Whether the shapes are sent again on each frame, a vertex at a time. */
  readonly immediate?: boolean;
  /** The share of the picture in which libraries may differ, where that is more than usual. */
  readonly mostUnlike?: number;
}

const PICKS = 100;

const counted = (count: number, things: string) => `${count.toLocaleString('en-US')} ${things}`;
const scaled = (count: number, scale: number) => Math.max(1, Math.round(count * scale));

function parts(scale: number): Work {
  const random = seeded(1);
  const shapes = Array.from({ length: scaled(10_000, scale) }, () => box(random));
  return { size: counted(shapes.length, 'boxes'), shapes };
}

function editing(scale: number): Work {
  const { size, shapes } = parts(scale);
  const length = scaled(1000, scale);
  return {
    size: `${size}, ${counted(length, 'edited')} a frame`,
    shapes,
    changes(frame) {
      const random = seeded(100 + frame);
      return Array.from({ length }, (_, i) => ({
        index: Math.floor(random(0, shapes.length)),
        transform: placement(random),
        color: i % 10 === 0 ? [1, random(0, 1), 0.3] : undefined,
        visible: i % 10 === 1 ? random(0, 1) < 0.5 : undefined,
      }));
    },
  };
}

/** The scale multiplies the cells, and so each side by its root. */
function ring(primitive: Faces['primitive'], columns: number, rows: number, scale: number) {
  const [wide, high] = [columns, rows].map((cells) => Math.max(8, scaled(cells, Math.sqrt(scale))));
  const size = counted(wide * high * (primitive === 'quads' ? 1 : 2), primitive);
  return { size, shapes: [torus(primitive, wide, high)] };
}

function grid(scale: number): Work {
  const { size, shapes } = ring('quads', 400, 125, scale);
  return { size: `${size} with edges`, shapes: [{ ...shapes[0], edges: { color: [1, 1, 1], width: 1 } }] };
}

function lines(scale: number): Work {
  const count = scaled(50_000, scale);
  // The lines are so short that round ends, which three.js always draws, alone make up about 5% of their picture.
  return { size: counted(count, 'lines, 3 pixels wide'), shapes: [segments(seeded(2), count)], mostUnlike: 0.1 };
}

function picking(scale: number): Work {
  const { size, shapes } = ring('triangles', 1000, 500, scale);
  const picks = Array.from({ length: PICKS }, (_, i) => [200.5 + 4 * i, 160.5 + 3 * i] as const);
  return { size: `${PICKS} picks in ${size}`, shapes, picks };
}

function immediate(scale: number): Work {
  const { size, shapes } = ring('quads', 250, 100, scale);
  return { size: `${size}, a call for each normal and vertex`, shapes, immediate: true };
}

function uploads(scale: number): Work {
  const { size, shapes } = ring('triangles', 500, 250, scale);
  const [{ positions, normals }] = shapes;
  const atRest = positions.slice();
  return {
    size: `${size}, all moved on each frame`,
    shapes,
    changes(frame) {
      // Swelling along the normals leaves them true, and the shape never returns to rest.
      const swell = 0.06 + 0.02 * Math.sin(frame);
      for (let i = 0; i < positions.length; i++) positions[i] = atRest[i] + swell * normals[i];
      return [{ index: 0, deformed: true }];
    },
  };
}

/** Makes each workload at a scale, which multiplies the number of things drawn. */
export const WORKLOADS = {
  parts,
  editing,
  surface: (scale: number): Work => ring('triangles', 1000, 500, scale),
  grid,
  lines,
  picking,
  immediate,
  uploads,
};

/** One of the eight workloads. */
export type WorkloadName = keyof typeof WORKLOADS;
