// Runs before the root package is packed, and when npm installs it from a git URL.
import { build, installAndBuild } from './lib/setup.mjs';

// pnpm runs it after its own install, which may be about to change the lockfile.
if (/pnpm/.test(process.env.npm_execpath ?? '')) build();
else installAndBuild();
