import { BACKEND_NAMES, type BackendName } from '@triptych/conformance/internal';

/** What each backend's pane says of it. */
export const CAPTIONS: Readonly<Record<BackendName, { title: string; note: string }>> = {
  webgl1: { title: 'WebGL1', note: 'fixed function, emulated' },
  webgl2: { title: 'WebGL2', note: 'vertex arrays and uniform blocks' },
  webgpu: { title: 'WebGPU', note: 'pipelines and render bundles' },
};

/** The order in which the backends stand side by side. */
export const OLDEST_FIRST = BACKEND_NAMES.toReversed();
