export { type OpenPage, openPage } from './chromium.js';
export { type Driver, SOFTWARE_GPU_FLAGS } from './drivers.js';
export { findBrowser } from './find.js';
export type { Served } from './site.js';
export { type PageOptions, type Tab, within } from './tab.js';
