// The script that the default worker runs. Nothing imports it.
import { serveFilters } from './serve.js';

if ('importScripts' in globalThis) serveFilters();
