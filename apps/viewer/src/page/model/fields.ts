import type { ColorMapOptions } from '@triptych/core';
import type { FieldSummary } from '@triptych/formats';
import type { DisplayChoices } from '../state/state.js';
import { rounded } from '../words.js';

const BANDS = 12;

/** The widest range that a colour map takes. */
const LARGEST = 1e30;

/** A field's name, with what sets it apart from a scalar at the points. */
export function fieldTitle({ name, location, components }: FieldSummary): string {
  return `${name}${components > 1 ? ' magnitude' : ''}${location === 'cell' ? ' (cells)' : ''}`;
}

/** A field's least and greatest value, with few digits, but enough to tell them well apart. */
export function wholeRange({ range }: FieldSummary): Pick<DisplayChoices, 'low' | 'high'> {
  const ends = range.map((end) => Math.min(Math.max(end, -LARGEST), LARGEST));
  const shared = Math.log10(Math.max(...ends.map(Math.abs)) / (ends[1] - ends[0])) || 0;
  const [low, high] = ends.map((end) => rounded(end, Math.min(4 + Math.max(Math.ceil(shared), 0), 15)));
  return { low, high };
}

/** The colour map that `display` asks for. */
export function mappingOf({ palette, low, high, log, banded }: DisplayChoices): ColorMapOptions {
  const scale = log && Math.min(low, high) > 0 ? 'log' : 'linear';
  return { colors: palette, range: [low, high], scale, bands: banded ? BANDS : null };
}
