import type { Color, RenderableEntity } from '@triptych/core';
import { check, checkColor } from '@triptych/core/internal';
import { checkDataset } from '../dataset/check-dataset.js';
import type { Dataset } from '../dataset/dataset.js';
import { blockCorners, blockOutline, blockSurface } from './geometry/block-surface.js';
import { featureEdges } from './geometry/feature-edges.js';
import { meshSurface } from './geometry/mesh-surface.js';
import { hasFaces, type Piece } from './geometry/piece.js';
import { sharedFaces } from './geometry/shared-faces.js';
import { makeUnlessEmpty } from './make-entity.js';
import { type Owner, ownersOf } from './part.js';

/** How lines and points that mark a shape look. */
export interface MarkStyle {
  /** Default: nearly black. */
  color?: Color;
  /** In pixels. Default: 2 for lines, and 7 for corners. */
  width?: number;
}

/** The options of {@link toFeatureEdges}. */
export interface FeatureEdgeOptions extends MarkStyle {
  /** In degrees, from 0 to 180. Faces whose normals differ by more make an edge. Default: 30. */
  angle?: number;
}

const INK = [0.1, 0.11, 0.13];

/** Marks lie on surfaces, and are drawn this many pixels' worth nearer so that they show whole. */
const LIFT = 2;

function markChecks(): check.Checks<MarkStyle> {
  return { color: checkColor, width: check.positive };
}

/** The edges of each block, as an entity of lines. */
export function toOutlines(dataset: Dataset, options: MarkStyle = {}): RenderableEntity[] {
  checkDataset(dataset);
  check.options(markChecks())(options, 'toOutlines options');
  return ownersOf(dataset.blocks).flatMap((owner) => lines(owner, blockOutline(owner.source), 'outline', options));
}

/** The corners of each block, as an entity of points. */
export function toCorners(dataset: Dataset, options: MarkStyle = {}): RenderableEntity[] {
  checkDataset(dataset);
  check.options(markChecks())(options, 'toCorners options');
  const { color = INK, width = 7 } = options;
  const look = { label: 'corners', color, pointSize: width, pointShape: 'round', depthOffset: width } as const;
  return ownersOf(dataset.blocks).flatMap((owner) =>
    makeUnlessEmpty({ owner, piece: blockCorners(owner.source) }, { kind: 'corners' }, look),
  );
}

/** The creases and borders of the faces that `toEntities` gives, as an entity of lines for each block and mesh. */
export function toFeatureEdges(dataset: Dataset, options: FeatureEdgeOptions = {}): RenderableEntity[] {
  checkDataset(dataset);
  check.options({ ...markChecks(), angle: check.between(0, 180) })(options, 'toFeatureEdges options');
  const edgesOf = <Of extends Owner>(owners: Of[], surfaceOf: (owner: Of) => { piece: Piece }[]) => {
    const skins = owners.map((owner) => {
      const pieces = surfaceOf(owner).map(({ piece }) => piece);
      return { positions: owner.source.positions, pieces: pieces.filter(hasFaces) };
    });
    const found = featureEdges(skins, options.angle ?? 30);
    return found.flatMap((piece, at) => lines(owners[at], piece, 'feature-edges', options));
  };
  const hidden = sharedFaces(dataset.blocks);
  return [
    ...edgesOf(ownersOf(dataset.blocks), ({ source, index }) =>
      blockSurface(source, (side) => hidden.has(6 * index + side)),
    ),
    ...ownersOf(dataset.meshes).flatMap((owner) => edgesOf([owner], ({ source }) => meshSurface(source))),
  ];
}

function lines(owner: Owner, piece: Piece, kind: 'outline' | 'feature-edges', style: MarkStyle): RenderableEntity[] {
  const { color = INK, width = 2 } = style;
  const look = { label: kind.replace('-', ' '), color, lineWidth: width, depthOffset: LIFT };
  return makeUnlessEmpty({ owner, piece }, { kind }, look);
}
