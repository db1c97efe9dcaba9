export { routesOfFolder } from './server/folder.js';
export { type Resource, serve } from './server/serve.js';
export { type Listing, serveViewer } from './server/viewer.js';
