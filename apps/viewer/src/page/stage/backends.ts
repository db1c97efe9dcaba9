import { webgl1 } from '@triptych/backend-webgl1';
import { webgl2 } from '@triptych/backend-webgl2';
import { webgpu } from '@triptych/backend-webgpu';
import type { BackendProvider } from '@triptych/core';
import type { BackendName } from '../state/state.js';

/** The backends, in the order in which they stand side by side. */
export const BACKENDS: Readonly<Record<BackendName, { title: string; note: string; provide(): BackendProvider }>> = {
  webgl1: { title: 'WebGL1', note: 'fixed function, emulated', provide: webgl1 },
  webgl2: { title: 'WebGL2', note: 'vertex arrays and uniform blocks', provide: webgl2 },
  webgpu: { title: 'WebGPU', note: 'pipelines and render bundles', provide: webgpu },
};

/** Their names, in that order. */
export const BACKEND_NAMES = Object.keys(BACKENDS) as readonly BackendName[];
