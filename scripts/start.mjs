// `npm start`: installs, builds, and runs the viewer's command, which reads the arguments.
import { installAndBuild } from './lib/setup.mjs';

installAndBuild('--no-types');
await import('../apps/viewer/dist/server/main.mjs');
