// Several files as one dataset, and what the page says about it.
import type { Hit, Vector } from '@triptych/core';
import { type Block, type Dataset, locate, type Mesh, type NamedDataset } from '@triptych/formats';

/** A dataset and its file's name. */
export type Opened = Pick<NamedDataset, 'name' | 'dataset'>;

/** One dataset with the blocks and meshes of all. Each has a name, which tells its file if there are several. */
export function joined(files: readonly Opened[]): Dataset {
  const blocks: Block[] = [];
  const meshes: Mesh[] = [];
  for (const { name: file, dataset } of files) {
    const first = blocks.length;
    const isAlone = dataset.blocks.length + dataset.meshes.length === 1;
    const named = (name: string) => (files.length === 1 ? name : isAlone ? file : `${file}: ${name}`);
    for (const [index, block] of dataset.blocks.entries()) {
      const faces = block.faces?.map((face) => ({
        ...face,
        neighbor: face.neighbor === null ? null : first + face.neighbor,
      }));
      blocks.push({ ...block, faces, name: named(block.name || `Block ${index + 1}`) });
    }
    for (const [index, mesh] of dataset.meshes.entries()) {
      meshes.push({ ...mesh, name: named(mesh.name || `Mesh ${index + 1}`) });
    }
  }
  const description = [...new Set(files.map(({ dataset }) => dataset.description))].join('; ');
  return { format: files[0]?.dataset.format ?? 'plot3d', description, blocks, meshes };
}

/** Whether a block has cells along i, j and k. */
export function isVolume({ size }: Block): boolean {
  return size.every((nodes) => nodes > 1);
}

/** The node in the middle of a block's or mesh's list, where its name is shown. */
export function middleOf(source: Block | Mesh): Vector {
  const [ni, nj, nk] = 'size' in source ? source.size : [source.positions.length / 3, 1, 1];
  const node = (ni >> 1) + ni * ((nj >> 1) + nj * (nk >> 1));
  const [x = 0, y = 0, z = 0] = source.positions.subarray(3 * node, 3 * node + 3);
  return [x, y, z];
}

/** Where a hit is. i, j and k count from 1, as in grid tools; a mesh's cells and points from 0, as in VTK. */
export function placeOf(dataset: Dataset, hit: Hit): string[] | null {
  const at = locate(hit);
  if (!at) return null;
  if (at.kind === 'block') {
    return [dataset.blocks[at.block].name ?? '', `i j k ${at.node.map((index) => index + 1).join(', ')}`];
  }
  return [hit.entity.options.name, ...(at.cell === null ? [] : [`cell ${at.cell}`]), `point ${at.point}`];
}
