// The grid that the viewer shows when it is given none: an O-grid round a swept, tapered and twisted wing.
import type { Vector } from '@triptych/core';

/** The first and last node along one index. */
type Range = readonly [number, number];

const CELLS_AROUND = 56;
const CELLS_ALONG_SPAN = 24;

/** Four blocks go round each section. */
const QUARTERS: readonly Range[] = [
  [0, 14],
  [14, 28],
  [28, 42],
  [42, 56],
];

/** The grid is cut back in steps towards the tip, which lays its sections open. */
const STEPS: readonly { readonly span: Range; readonly outward: Range }[] = [
  { span: [0, 2], outward: [0, 15] },
  { span: [2, 8], outward: [0, 9] },
  { span: [8, 24], outward: [0, 3] },
];

/** The centre of the circle that Joukowski's map turns into the aerofoil: x gives thickness, y camber. */
const CENTRE = [-0.12, 0.07];

/** The grid, as a GridPro file, so that it takes the same way to the screen as the user's. */
export function wingGrid(): string {
  const lines: string[] = [];
  for (const { span, outward } of STEPS) {
    for (const around of QUARTERS) {
      const [is, js, ks] = [around, outward, span].map(nodesIn);
      lines.push(`${is.length} ${js.length} ${ks.length}`);
      for (const i of is) for (const j of js) for (const k of ks) lines.push(node(i, j, k).join(' '));
    }
  }
  return `${lines.join('\n')}\n`;
}

function nodesIn([first, last]: Range): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

/** x runs downstream, y along the span and z upwards. */
function node(around: number, outward: number, along: number): Vector {
  const span = along / CELLS_ALONG_SPAN;
  const [x, z] = section(around, outward);
  const chord = 1 - 0.45 * span;
  const twist = 0.2 - 0.32 * span;
  const [cos, sin] = [chord * Math.cos(twist), chord * Math.sin(twist)];
  return [x * cos + z * sin + 0.9 * span, -8 * span, z * cos - x * sin + 0.5 * span ** 2];
}

/** Joukowski's map is conformal, so circles and their radii become a grid whose lines cross at right angles. */
function section(around: number, outward: number): [number, number] {
  const [toEdgeX, toEdgeY] = [1.02 - CENTRE[0], -CENTRE[1]];
  const angle = Math.atan2(toEdgeY, toEdgeX) - (2 * Math.PI * (around % CELLS_AROUND)) / CELLS_AROUND;
  const radius = Math.hypot(toEdgeX, toEdgeY) * Math.exp(0.04 * outward ** 1.3);
  const [x, y] = [CENTRE[0] + radius * Math.cos(angle), CENTRE[1] + radius * Math.sin(angle)];
  const inverse = 1 / (x * x + y * y);
  return [x * (1 + inverse), y * (1 - inverse)];
}
