// Runs before the root package is packed, and when npm installs it from a git URL.
import { installAndBuild } from './lib/setup.mjs';

installAndBuild();
