// From an exhibit's paint to the colours of its entities.
import { type Color, ColorMap, type RenderableEntity } from '@triptych/core';
import { colorBy } from '@triptych/datasets';
import type { LegendOptions } from '@triptych/view';
import type { ExhibitPaint, FieldRef, ValueRange } from '../review/review.js';
import { partOf } from './parts.js';

const BANDS = 12;

/** A key of more names than this would not fit a view. */
const MOST_NAMED = 16;

/** Of faces that belong to no named boundary. */
const UNNAMED = [0.75, 0.76, 0.78];

/** The colours that entities were made with. */
const ownColors = new WeakMap<RenderableEntity, Color>();

/** Whether a range can be shown on a logarithmic scale. */
export function allowsLog(range: ValueRange): boolean {
  return Math.min(...range) > 0;
}

/** The colours of one exhibit. */
export class ExhibitColors {
  /** What its legend shows, if it has one. */
  legend: Pick<LegendOptions, 'colorMap' | 'title' | 'categories'> | null = null;
  readonly #colorMap = new ColorMap();
  #field: FieldRef | null = null;
  #boundaries = new Map<string | null, Color>();

  /** From now on, shows a field over a range. */
  byField({ palette, log, banded }: ExhibitPaint, field: FieldRef, range: ValueRange, title: string): void {
    const scale = log && allowsLog(range) ? 'log' : 'linear';
    this.#colorMap.update({ colors: palette, range: [...range], scale, bands: banded ? BANDS : null });
    this.#field = field;
    this.#boundaries.clear();
    this.legend = { colorMap: this.#colorMap, title: title.slice(0, 80), categories: null };
  }

  /** From now on, gives each name of a boundary among `entities` one colour, whichever block it is on. */
  byBoundary(entities: readonly RenderableEntity[]): void {
    const names = [...new Set(entities.flatMap((entity) => partOf(entity).group ?? []))];
    this.byPart();
    this.#boundaries = new Map([[null, UNNAMED], ...names.map((name, index) => [name, hueAt(index)] as const)]);
    const keyed = names.slice(0, MOST_NAMED);
    if (!keyed.length) return;
    const colors = keyed.map((_, index) => hueAt(index));
    this.#colorMap.update({ colors, range: [0, colors.length - 1], scale: 'linear', bands: null });
    const title = keyed.length < names.length ? `${keyed.length} of ${names.length} boundaries` : '';
    const categories = keyed.map((name, value) => ({ value, label: name.slice(0, 40) }));
    this.legend = { colorMap: this.#colorMap, title, categories };
  }

  /** From now on, leaves entities their own colours. */
  byPart(): void {
    this.#field = null;
    this.#boundaries.clear();
    this.legend = null;
  }

  /** Colours an entity of a dataset. */
  apply(entity: RenderableEntity): void {
    const own = ownColors.get(entity) ?? entity.options.color;
    ownColors.set(entity, own);
    colorBy(entity, this.#field, this.#colorMap);
    const boundary = this.#boundaries.get(partOf(entity).group);
    entity.update(boundary ? { color: boundary, colorSchema: 'mono' } : { color: own });
  }
}

/** Hues that are a golden angle apart, so that no two near in the list are alike. */
function hueAt(index: number): number[] {
  const hue = 3.7 + 2.39996 * index;
  const lightness = [0.58, 0.68, 0.48][Math.floor(index / 8) % 3];
  return [0, 1, 2].map((channel) => lightness + 0.3 * Math.cos(hue - (2 * Math.PI * channel) / 3));
}
