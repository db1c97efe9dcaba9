import { type Color, type Edges, type EntityOptions, Polygons, RenderableEntity } from '@triptych/core';
import { check, checkColor, dot } from '@triptych/core/internal';
import { areaNormal, hasFaces, interpolate, type Piece } from './geometry/piece.js';
import { paletteColor } from './palette.js';
import { type Origin, origins, type Part } from './part.js';

/** How faces look. */
export interface SurfaceStyle {
  /** One colour for everything. Default: the file's colours, or else one for each block and group. */
  color?: Color;
  /** The cells' edges, or null for none. `{}` gives lines one pixel wide, in a dark shade of the colour. */
  edges?: Edges | null;
}

/** The checks of a {@link SurfaceStyle}. */
export function surfaceChecks(): check.Checks<SurfaceStyle> {
  return { color: checkColor, edges: check.nullable(check.options({ color: checkColor, width: check.positive })) };
}

/** How to show a piece. */
export interface Look
  extends SurfaceStyle,
    Pick<EntityOptions, 'lineWidth' | 'pointSize' | 'pointShape' | 'clip' | 'depthOffset'> {
  /** Follows the owner's name. */
  label?: string | null;
  /** Which of the palette's colours to take. Default: the owner's. */
  hue?: number;
}

const GRID_LINE_SHADE = 0.35;
const LINE_WIDTH = 2;
const POINT_SIZE = 6;
/** More points than this are a cloud, and are drawn smaller. */
const FEW_POINTS = 1000;
const CLOUD_POINT_SIZE = 2;

/** An entity that `colorBy` and `locate` know. */
export function makeEntity(origin: Origin, role: Pick<Part, 'kind'> & Partial<Part>, look: Look): RenderableEntity {
  const { owner, piece } = origin;
  const { source, index } = owner;
  const [block, mesh] = 'cells' in source ? [null, index] : [index, null];
  const name = source.name || `${mesh === null ? 'block' : 'mesh'} ${index + 1}`;
  const { label, hue = index, color = paletteColor(hue), edges, ...style } = look;
  const positions = piece.blend ? interpolate(piece.blend, source.positions, 3) : source.positions;
  const faces = hasFaces(piece);
  const shade = [0, 1, 2].map((channel) => color[channel] * GRID_LINE_SHADE);
  const entity = new RenderableEntity({
    name: label ? `${name} ${label}` : name,
    userData: { block, mesh, face: null, group: null, ...role } satisfies Part,
    positions,
    indices: piece.indices,
    ...primitiveOf(piece, positions, block === null),
    normals: faces && !piece.blend && 'normals' in source ? source.normals : null,
    color,
    ...(!look.color && ownColors(origin)),
    edges: faces && edges ? { color: edges.color ?? shade, width: edges.width ?? 1 } : null,
    lineWidth: faces ? 1 : LINE_WIDTH,
    pointSize: piece.indices.length > FEW_POINTS ? CLOUD_POINT_SIZE : POINT_SIZE,
    ...style,
  });
  origins.set(entity, origin);
  return entity;
}

/** As {@link makeEntity}, but nothing for an empty piece. */
export function makeUnlessEmpty(...parameters: Parameters<typeof makeEntity>): RenderableEntity[] {
  return parameters[0].piece.indices.length ? [makeEntity(...parameters)] : [];
}

/** The simplest primitive that draws the piece rightly. */
function primitiveOf(
  { sizes, indices, cells }: Piece,
  positions: ArrayLike<number>,
  mayBeConcave: boolean,
): Pick<EntityOptions, 'primitive' | 'polygons'> {
  if (sizes === 1) return { primitive: 'points' };
  if (sizes === 2) return { primitive: 'lines' };
  if (sizes === 3) return { primitive: 'triangles' };
  if (sizes === 4 && !(mayBeConcave && hasConcaveQuad(positions, indices))) return { primitive: 'quads' };
  const each = typeof sizes === 'number' ? new Uint32Array(cells.length).fill(sizes) : sizes;
  return { primitive: 'polygon', polygons: new Polygons({ sizes: each }) };
}

function hasConcaveQuad(positions: ArrayLike<number>, indices: Uint32Array): boolean {
  const whole = [0, 0, 0];
  const turn = [0, 0, 0];
  const triangle = [0, 0, 0];
  for (let first = 0; first < indices.length; first += 4) {
    areaNormal(positions, indices, first, 4, whole);
    for (let corner = 0; corner < 4; corner++) {
      for (let at = 0; at < 3; at++) triangle[at] = indices[first + ((corner + at) % 4)];
      if (dot(whole, areaNormal(positions, triangle, 0, 3, turn)) < 0) return true;
    }
  }
  return false;
}

/** The colours that the file gives a piece's points or cells, if any. */
function ownColors({ owner: { source }, piece }: Origin): Pick<EntityOptions, 'colors' | 'colorSchema'> {
  if (!('cells' in source)) return {};
  const { colors, cellColors } = source;
  if (colors) {
    const blended = piece.blend && Uint8Array.from(interpolate(piece.blend, colors, 4), Math.round);
    return { colors: blended ?? colors, colorSchema: 'per-vertex' };
  }
  if (!cellColors || !piece.cells.length) return {};
  const gathered = new Uint8Array(4 * piece.cells.length).map(
    (_, at) => cellColors[4 * piece.cells[at >> 2] + (at & 3)],
  );
  return { colors: gathered, colorSchema: 'per-primitive' };
}
