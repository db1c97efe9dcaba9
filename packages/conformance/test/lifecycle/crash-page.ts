import { webgl1 } from '@triptych/backend-webgl1';
import { webgl2 } from '@triptych/backend-webgl2';
import { webgpu } from '@triptych/backend-webgpu';
import { startSurvivor } from './survivor.js';

const onPage = () => document.body.appendChild(document.createElement('canvas'));
globalThis.survivors = Promise.all([webgpu(), webgl2(), webgl1()].map((provider) => startSurvivor(provider, onPage())));
