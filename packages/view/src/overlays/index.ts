export { Axes, type AxesOptions } from './axes.js';
export { AxesBox, type AxesBoxOptions } from './axes-box/axes-box.js';
export { Backdrop, type BackdropOptions } from './backdrop.js';
export { Labels } from './labels/labels.js';
export type { Anchor, Label, LabelStyle, LabelsOptions } from './labels/options.js';
export { Legend } from './legend/legend.js';
export type { Category, LegendOptions } from './legend/options.js';
export type { Corner, OverlayOptions } from './options.js';
