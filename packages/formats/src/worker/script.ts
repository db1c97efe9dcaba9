// The script that the default worker runs. Nothing imports it.
import { serveReading } from './serve.js';

if ('importScripts' in globalThis) serveReading();
