import { type Block, FACE_NAMES, type FaceName, nodeStrides, spannedAxes } from '../dataset/dataset.js';

/** Something of a block that can be drawn, as indices of its nodes. */
export interface BlockPart {
  readonly primitive: 'quads' | 'lines' | 'points';
  /** Null where the block is a surface, a line or a point, and so is drawn whole. */
  readonly face: FaceName | null;
  readonly indices: Uint32Array;
}

/** The faces of a volume, or else the whole block, without the primitives that touch a blanked node. */
export function blockParts(block: Block, interior: boolean): BlockPart[] {
  const axes = spannedAxes(block.size);
  if (axes.length === 0) return [{ primitive: 'points', face: null, indices: cells(block, 0, [0], []) }];
  if (axes.length === 1) return [{ primitive: 'lines', face: null, indices: cells(block, 0, [0, 1], axes) }];
  if (axes.length === 2) return [{ primitive: 'quads', face: null, indices: sheet(block, block.size.indexOf(1), 0) }];
  return FACE_NAMES.flatMap((face, index) => {
    if (!interior && block.faces?.[index].interior) return [];
    const axis = index >> 1;
    const isMin = index % 2 === 0;
    return { primitive: 'quads', face, indices: sheet(block, axis, isMin ? 0 : block.size[axis] - 1, isMin) };
  });
}

/** The quads at one `layer` along `axis`. In a right-handed block they face up that axis, unless `reversed`. */
function sheet(block: Block, axis: number, layer: number, reversed = false): Uint32Array {
  const strides = nodeStrides(block.size);
  const across = [(axis + 1) % 3, (axis + 2) % 3];
  const [u, v] = (reversed ? across.toReversed() : across).map((each) => strides[each]);
  return cells(block, layer * strides[axis], [0, u, u + v, v], across.toSorted());
}

/** The `corners` of each cell that is met by stepping from the node `origin` along up to two `axes`. */
function cells({ size, iblank }: Block, origin: number, corners: number[], axes: number[]): Uint32Array {
  const strides = nodeStrides(size);
  const [columns = 1, rows = 1] = axes.map((axis) => size[axis] - 1);
  const [columnStride = 0, rowStride = 0] = axes.map((axis) => strides[axis]);
  const indices = new Uint32Array(columns * rows * corners.length);
  let length = 0;
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const node = origin + row * rowStride + column * columnStride;
      if (iblank && corners.some((corner) => iblank[node + corner] === 0)) continue;
      for (const corner of corners) indices[length++] = node + corner;
    }
  }
  return length < indices.length ? indices.slice(0, length) : indices;
}
