// The command behind `npm run examples`.
import { fileURLToPath } from 'node:url';
import { serve } from '@triptych/browsers/node/internal';
import { routesOf } from './gallery.js';

const { url } = await serve(routesOf(fileURLToPath(new URL('../pages', import.meta.url))), { port: 7334 });
console.log(`The examples are at ${url} (Ctrl+C stops them)`);
