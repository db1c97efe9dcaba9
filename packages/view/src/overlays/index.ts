import { Axes } from './axes.js';
import { Labels } from './labels.js';
import { Legend } from './legend.js';

export { Axes, type AxesOptions } from './axes.js';
export { type Anchor, type Label, type LabelStyle, Labels, type LabelsOptions } from './labels.js';
export { Legend, type LegendOptions } from './legend.js';
export type { Corner, OverlayOptions } from './painted.js';

/** The `classes` that `serializeScene` and `parseScene` need for a scene with these overlays. */
export const overlayClasses = { Axes, Labels, Legend } as const;
