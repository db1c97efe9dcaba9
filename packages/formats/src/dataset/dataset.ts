/** The formats that can be read. */
export const FORMAT_NAMES = ['gridpro', 'plot3d'] as const;

/** The name of a file format. */
export type FormatName = (typeof FORMAT_NAMES)[number];

/** A block's faces, in the order of {@link Block.faces}. */
export const FACE_NAMES = ['imin', 'imax', 'jmin', 'jmax', 'kmin', 'kmax'] as const;

/** The name of one of a block's six faces. */
export type FaceName = (typeof FACE_NAMES)[number];

/** The numbers of nodes along i, j and k. */
export type GridSize = readonly [ni: number, nj: number, nk: number];

/** What a connectivity file says of a block's face. */
export interface Face {
  /** True if the face only joins two blocks. A periodic face, or a joint on a surface, is not interior. */
  readonly interior: boolean;
  /** The index in {@link Dataset.blocks} of the block across the face. */
  readonly neighbor: number | null;
  /** The file's number for the surface on which the face lies. */
  readonly surface: number | null;
}

/** A structured block. Node (i, j, k) has the index `i + ni * (j + nj * k)`, whatever the file's order. */
export interface Block {
  readonly size: GridSize;
  /** x, y and z of each node. A 2D grid has z = 0. */
  readonly positions: Float64Array;
  /** One value for each node, if the file has them; 0 marks a blanked node. */
  readonly iblank?: Int32Array;
  /** imin, imax, jmin, jmax, kmin and kmax, if a connectivity file was given. */
  readonly faces?: readonly Face[];
}

/** What a file holds. It is plain data, and each array owns its buffer, so a worker can transfer it. */
export interface Dataset {
  readonly format: FormatName;
  /** How the file was understood, in words for people. */
  readonly description: string;
  readonly blocks: readonly Block[];
}

/** The number of nodes in a block of this size. */
export function nodeCount([ni, nj, nk]: GridSize): number {
  return ni * nj * nk;
}

/** The axes (0 for i) along which a block has cells: three for a volume, two for a surface, one for a line. */
export function spannedAxes(size: GridSize): number[] {
  return [0, 1, 2].filter((axis) => size[axis] > 1);
}

/** How far apart the indices of neighbouring nodes are, along i, j and k. */
export function nodeStrides([ni, nj]: GridSize): number[] {
  return [1, ni, ni * nj];
}
