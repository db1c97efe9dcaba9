export { renderHtml } from './html.js';
export { renderJunit } from './junit.js';
