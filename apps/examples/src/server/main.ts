// The command behind `npm run examples`.
import { fileURLToPath } from 'node:url';
import { serve } from '@triptych/cli/internal';
import { routesOf } from './gallery.js';

const { url } = await serve(routesOf(fileURLToPath(new URL('../pages', import.meta.url))), 7334);
console.log(`The examples are at ${url} (Ctrl+C stops them)`);
