import { Axes } from './axes.js';
import { Labels } from './labels/labels.js';
import { Legend } from './legend.js';

export { Axes, type AxesOptions } from './axes.js';
export { Labels } from './labels/labels.js';
export type { Anchor, Label, LabelStyle, LabelsOptions } from './labels/options.js';
export { Legend, type LegendOptions } from './legend.js';
export type { Corner, OverlayOptions } from './options.js';

/** The `classes` that `serializeScene` and `parseScene` need for a scene with these overlays. */
export const overlayClasses = { Axes, Labels, Legend } as const;
