import type { EntityState } from '../../scene/entity-options.js';
import type { Assembly } from '../../scene/primitives.js';
import { strokeOf } from '../../scene/style.js';

const BLACK = [0, 0, 0];

/** The sides of every face as pairs of vertices, each side once however many faces have it. */
export function outlineOf(faces: Assembly): Uint32Array {
  let sides = 0;
  for (let face = 0; face < faces.count; face++) sides += faces.cornersOf(face);
  const pairs = new Uint32Array(2 * sides);
  // An open hash table, at most half full, of positions in `pairs` plus 2.
  const table = new Uint32Array(2 ** Math.ceil(Math.log2(pairs.length + 1)));
  const mask = table.length - 1;
  let length = 0;
  for (let face = 0; face < faces.count; face++) {
    const corners = faces.cornersOf(face);
    for (let corner = 0, previous = faces.vertex(face, corners - 1); corner < corners; corner++) {
      const vertex = faces.vertex(face, corner);
      const low = Math.min(vertex, previous);
      const high = Math.max(vertex, previous);
      previous = vertex;
      const hash = Math.imul(low, 0x9e3779b1) + Math.imul(high, 0x85ebca6b);
      let slot = (hash ^ (hash >>> 15)) & mask;
      while (table[slot] && (pairs[table[slot] - 2] !== low || pairs[table[slot] - 1] !== high))
        slot = (slot + 1) & mask;
      if (table[slot] || low === high) continue;
      pairs[length++] = low;
      pairs[length++] = high;
      table[slot] = length;
    }
  }
  return pairs.slice(0, length);
}

/** An entity's edges, described as an entity of lines. */
export function edgesOf(state: EntityState, outline: Uint32Array): EntityState {
  const { edges, style, colorSchema } = state;
  const color = edges?.color ?? (style === 'surface' ? BLACK : null);
  return {
    ...state,
    primitive: 'lines',
    indices: outline,
    polygons: null,
    // An edge between two faces has no one colour of a primitive to take.
    colorSchema: color || colorSchema === 'per-primitive' ? 'mono' : colorSchema,
    color: color ?? state.color,
    opacity: color ? 1 : state.opacity,
    texture: null,
    shadeModel: 'smooth',
    lighting: false,
    lineWidth: strokeOf(state),
  };
}
