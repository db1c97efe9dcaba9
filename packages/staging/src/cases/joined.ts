import type { Block, Dataset, Mesh } from '@triptych/datasets';
import type { NamedDataset } from '@triptych/formats';

/** One dataset with the blocks and meshes of all. Each has a name, which tells its file if there are several. */
export function joined(files: readonly Pick<NamedDataset, 'name' | 'dataset'>[]): Dataset {
  const blocks: Block[] = [];
  const meshes: Mesh[] = [];
  for (const { name: file, dataset } of files) {
    const first = blocks.length;
    const isAlone = dataset.blocks.length + dataset.meshes.length === 1;
    const named = (name: string) => (files.length === 1 ? name : isAlone ? file : `${file}: ${name}`);
    const shifted = <Joint extends { neighbor: number | null }>(joint: Joint) => ({
      ...joint,
      neighbor: joint.neighbor === null ? null : first + joint.neighbor,
    });
    for (const [index, block] of dataset.blocks.entries()) {
      const [faces, patches] = [block.faces?.map(shifted), block.patches?.map(shifted)];
      blocks.push({ ...block, faces, patches, name: named(block.name || `Block ${index + 1}`) });
    }
    for (const [index, mesh] of dataset.meshes.entries()) {
      meshes.push({ ...mesh, name: named(mesh.name || `Mesh ${index + 1}`) });
    }
  }
  const datasets = files.map(({ dataset }) => dataset);
  return {
    format: datasets[0].format,
    description: [...new Set(datasets.map(({ description }) => description))].join('; '),
    blocks,
    meshes,
    omittedFields: datasets.flatMap(({ omittedFields = [] }) => omittedFields),
    notes: [...new Set(datasets.flatMap(({ notes = [] }) => notes))],
  };
}
