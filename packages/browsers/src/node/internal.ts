export { bundle, type PageModule } from './bundle.js';
export { type ChromiumTab, openPage } from './chromium.js';
export { openInBrowser } from './desktop.js';
export { SOFTWARE_GPU_FLAGS } from './driver-settings.js';
export { findBrowser, findFirefox } from './find.js';
export { openFirefox } from './firefox.js';
export type { PageOptions } from './page.js';
export { routesOfFolder, typeOfFile } from './server/routes.js';
export { type Route, type Server, serve } from './server/serve.js';
