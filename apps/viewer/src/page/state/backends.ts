import { BACKEND_NAMES, type BackendName } from '@triptych/conformance/internal';

/** Each backend's name as people write it, in the order of a list. */
export const BACKEND_TITLES: Readonly<Record<BackendName, string>> = {
  webgl1: 'WebGL1',
  webgl2: 'WebGL2',
  webgpu: 'WebGPU',
};

/** The order in which the backends stand side by side. */
export const OLDEST_FIRST = BACKEND_NAMES.toReversed();
