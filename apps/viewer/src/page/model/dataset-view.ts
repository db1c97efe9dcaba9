import { type Bounds, ColorMap, type EntitySource, type RenderableEntity } from '@triptych/core';
import {
  colorBy,
  type Dataset,
  type FieldSummary,
  toEntities,
  toFeatureEdges,
  toOutlines,
  toSheet,
  toSlice,
} from '@triptych/formats';
import type { DisplayChoices } from '../state/state.js';
import { hasFaces, restyle, sectionOf, styleOptions } from './appearance.js';
import { DatasetParts, originOf } from './dataset-parts.js';
import { isVolume } from './datasets.js';
import { mappingOf } from './fields.js';

/** Outlines and feature edges, in a grey that reads on light and on dark. */
const MARKS = { color: [0.42, 0.45, 0.5], width: 1.5 };

/** Grid lines are this share of their face's colour, or of a middle grey over a field. */
const GRID_LINE_SHADE = 0.35;

/** The entities that show a dataset as chosen. Geometry is made when it is first wanted, and kept while it holds. */
export class DatasetView implements EntitySource {
  revision = 0;
  readonly parts: DatasetParts;
  readonly colorMap = new ColorMap();
  readonly #dataset: Dataset;
  readonly #bounds: Bounds | null;
  readonly #made = new Map<string, { from: string; entities: RenderableEntity[] }>();
  readonly #painted = new WeakMap<RenderableEntity, FieldSummary | undefined>();
  #entities: RenderableEntity[] = [];

  constructor(dataset: Dataset, bounds: Bounds | null) {
    this.#dataset = dataset;
    this.#bounds = bounds;
    this.parts = new DatasetParts(dataset, this.#surfaces(false));
  }

  entities(): RenderableEntity[] {
    return this.#entities;
  }

  /** Shows the dataset with `display`, coloured by `field`. */
  present(display: DisplayChoices, field: FieldSummary | undefined): void {
    const dataset = this.#dataset;
    const sheets = this.#sheets(display);
    // A sheet lies inside its block, whose opaque faces give way to its outline.
    const isOpened = (entity: RenderableEntity) => {
      const { block } = originOf(entity);
      return sheets.length > 0 && display.opacity === 1 && block !== null && isVolume(dataset.blocks[block]);
    };
    // Hiding a block lays its neighbours' joints bare.
    const joints = dataset.blocks.some((_, block) => display.hidden.has(this.parts.roots[block]));
    const surfaces = display.style === 'none' ? [] : this.#surfaces(joints).filter((entity) => !isOpened(entity));
    const plane = sectionOf(display, this.#bounds)?.plane;
    const slices = plane ? this.#make('slice', plane, () => toSlice(dataset, { plane })) : [];
    const outlines =
      display.outlines || sheets.length ? this.#make('outlines', 0, () => toOutlines(dataset, MARKS)) : [];
    const features = display.features ? this.#make('features', 0, () => toFeatureEdges(dataset, MARKS)) : [];

    this.colorMap.update(mappingOf(display));
    const painted = [...surfaces, ...sheets, ...slices];
    for (const entity of painted) this.#paint(entity, display, field);
    this.#entities = [...painted, ...outlines, ...features].filter(
      (entity) => !this.parts.hides(entity, display.hidden),
    );
    this.revision++;
  }

  #surfaces(interior: boolean): RenderableEntity[] {
    return this.#make(interior ? 'all faces' : 'outer faces', 0, () => toEntities(this.#dataset, { interior }));
  }

  /** Of each volume block that reaches the index. */
  #sheets(display: DisplayChoices): RenderableEntity[] {
    const dataset = this.#dataset;
    const shown = [display.showI, display.showJ, display.showK];
    return (['i', 'j', 'k'] as const).flatMap((axis, along) => {
      const index = display[axis] - 1;
      const cut = () =>
        dataset.blocks.flatMap((each, block) =>
          isVolume(each) && index < each.size[along] ? toSheet(dataset, { block, axis, index }) : [],
        );
      return shown[along] ? this.#make(axis, index, cut) : [];
    });
  }

  #paint(entity: RenderableEntity, display: DisplayChoices, field: FieldSummary | undefined): void {
    if (this.#painted.get(entity) !== field) {
      colorBy(entity, field ? { name: field.name, location: field.location } : null, this.colorMap);
      this.#painted.set(entity, field);
    }
    if (!hasFaces(entity)) return;
    const { color, colorSchema } = entity.options;
    const shade = [0, 1, 2].map((channel) => GRID_LINE_SHADE * (colorSchema === 'mono' ? color[channel] : 0.6));
    const { kind } = originOf(entity);
    // The volume's own slice closes the cut of a block.
    const capped = display.capped && kind === 'surface' && originOf(entity).mesh !== null;
    restyle(entity, {
      ...styleOptions(display.style, { color: shade }),
      opacity: kind === 'surface' ? display.opacity : 1,
      cap: capped ? {} : null,
    });
  }

  /** The entities last made under `name`, unless they were made from other `inputs`. */
  #make(name: string, inputs: unknown, make: () => RenderableEntity[]): RenderableEntity[] {
    const from = String(inputs);
    const last = this.#made.get(name);
    if (last?.from === from) return last.entities;
    const entities = make();
    this.#made.set(name, { from, entities });
    return entities;
  }
}
