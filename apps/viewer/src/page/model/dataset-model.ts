import type { Bounds } from '@triptych/core';
import { type Dataset, type FieldSummary, fieldRange, type GridSize, summarize } from '@triptych/formats';
import { emptyStage } from '@triptych/staging/internal';
import { Axes, Labels, Legend } from '@triptych/view';
import { counted } from '../words.js';
import { restyle, sectionOf } from './appearance.js';
import { DatasetView } from './dataset-view.js';
import { isVolume, joined, middleOf, type Opened, placeOf } from './datasets.js';
import { fieldTitle, wholeRange } from './fields.js';
import type { ViewerModel } from './model.js';
import type { BlockTopology } from './topology.js';

/** With more cells than this, edges would hide a field or the shape of a mesh, so they start off. */
const FEW_CELLS = 3000;

/** Data files as one model, with the topology that goes with them, if any. */
export function datasetModel(name: string, files: readonly Opened[], topology?: BlockTopology): ViewerModel {
  const dataset = joined(files);
  const { blocks, meshes } = dataset;
  const summary = summarize(dataset);
  const bounds = summary.points ? (summary.bounds as Bounds) : null;
  const fields = summary.fields.map((field) => withoutBlanks(dataset, field));
  const view = new DatasetView(dataset, bounds);

  const [axes, legend] = [new Axes(), new Legend({ colorMap: view.colorMap, length: 160, size: 12 })];
  const labels = new Labels({ depthTest: 'always', color: [1, 1, 1], background: [0.16, 0.18, 0.22, 0.85], size: 12 });
  const names = [...blocks, ...meshes].map((source) => ({
    text: source.name?.slice(0, 80) ?? '',
    position: middleOf(source),
  }));
  const scene = emptyStage();
  scene.update({ overlays: [labels, legend, axes] });
  scene.add(view, ...(topology ? [topology] : []));

  const plan = (['corners', 'edges', 'faces'] as const).map((name) => ({ name }));
  const planRoot = { name: 'Topology', note: counted(topology?.size ?? 0, 'corner'), children: plan };
  const counts = [
    blocks.length && counted(blocks.length, 'block'),
    counted(summary.points, 'point'),
    counted(summary.cells, 'cell'),
  ];
  const hasEdges = summary.cells <= FEW_CELLS || (blocks.length > 0 && !fields.length);
  const extent = extentOf(dataset);
  const [i, j, k] = (extent ?? [1, 1, 1]).map((nodes) => Math.ceil(nodes / 2));

  return {
    kind: 'dataset',
    name,
    facts: files.length ? `${counts.filter(Boolean).join(', ')} · ${dataset.description}` : '',
    scene,
    bounds,
    parts: [...view.parts.roots, ...(topology ? [planRoot] : [])],
    fields,
    extent,
    topology,
    display: {
      style: hasEdges ? 'edges' : 'surface',
      i,
      j,
      k,
      ...(fields[0] && { field: 0, ...wholeRange(fields[0]) }),
    },
    present(display) {
      const field = fields[display.field];
      const section = sectionOf(display, bounds);
      view.present(display, field);
      // The topology's faces have one colour, so by themselves they blend alike in any order.
      scene.update({ clipPlanes: section ? [section.plane] : [], transparencyLayers: display.opacity < 1 ? 6 : 1 });
      axes.update({ visible: display.axes });
      legend.update({
        visible: display.legend && field !== undefined,
        title: field ? fieldTitle(field).slice(0, 80) : '',
      });
      labels.update({
        items: display.labels ? names.filter((_, at) => !display.hidden.has(view.parts.roots[at])) : [],
      });
      for (const part of plan) {
        if (topology)
          restyle(topology[part.name], { visible: !display.hidden.has(planRoot) && !display.hidden.has(part) });
      }
    },
    locate: (hit) => placeOf(dataset, hit) ?? ['Topology', `corner ${hit.vertex + 1}`],
  };
}

/** A solver leaves any value at a blanked node. */
function withoutBlanks(dataset: Dataset, field: FieldSummary): FieldSummary {
  if (!dataset.blocks.some(({ iblank }) => iblank)) return field;
  return { ...field, range: fieldRange(dataset, { name: field.name, location: field.location }) ?? field.range };
}

function extentOf({ blocks }: Dataset): GridSize | undefined {
  const volumes = blocks.filter(isVolume);
  const most = (axis: number) => volumes.reduce((nodes, { size }) => Math.max(nodes, size[axis]), 0);
  return volumes.length ? [most(0), most(1), most(2)] : undefined;
}
