// Everything that the user can set. A control of index.html sets the entry that has its `name`.

import type { BackendName } from '@triptych/conformance/internal';
import type { PaletteName } from '@triptych/core';
import type { TreeItem, ViewerModel } from '../model/model.js';
import type { ObservedStore } from './store.js';

/** What stays as it is when another model opens. */
export const PREFERENCES = {
  theme: 'light dark',
  layout: 'compare' as 'compare' | 'single',
  /** Of the single view. */
  backend: 'webgpu' as BackendName,
  tool: 'move' as 'move' | 'box' | 'lasso',
  through: false,
};

/** How a model is shown. Each model starts from these, with changes of its own. */
export const DISPLAY_CHOICES = {
  hidden: new Set() as ReadonlySet<TreeItem>,
  style: 'edges' as 'edges' | 'surface' | 'wireframe' | 'hidden-line' | 'none' | 'saved',
  opacity: 1,
  outlines: false,
  features: false,
  labels: false,
  /** An index into the model's fields, or -1. */
  field: -1,
  palette: 'viridis' as PaletteName,
  low: 0,
  high: 1,
  legend: true,
  banded: false,
  log: false,
  showI: false,
  showJ: false,
  showK: false,
  /** Of the sheets. They count from 1, as grid tools do. */
  i: 1,
  j: 1,
  k: 1,
  section: 'off' as 'off' | 'x' | 'y' | 'z',
  /** Of the section plane, from 0 to 1 across the model. */
  depth: 0.5,
  flipped: false,
  capped: false,
  axes: true,
  orthographic: false,
  /** The topology's corner that the panel edits. */
  corner: 0,
};

/** How a model is shown. */
export type DisplayChoices = Readonly<typeof DISPLAY_CHOICES>;

/** The whole state of the viewer. */
export type ViewerState = Readonly<typeof PREFERENCES> & DisplayChoices & { readonly model: ViewerModel };

/** The viewer's one store. */
export type ViewerStore = ObservedStore<ViewerState>;

/** The part of the state that opening `model` replaces. */
export function opened(model: ViewerModel): DisplayChoices & { model: ViewerModel } {
  return { ...DISPLAY_CHOICES, ...model.display, model };
}
