import { webgl1 } from '@triptych/backend-webgl1';
import { webgl2 } from '@triptych/backend-webgl2';
import { webgpu } from '@triptych/backend-webgpu';
import type { BackendProvider } from '@triptych/core';

/** The three backends, in order of preference. */
export function allBackends(): BackendProvider[] {
  return [webgpu(), webgl2(), webgl1()];
}

/** The backend that the address names in `?backend=`, or all three. */
export function chosenBackends(): BackendProvider[] {
  const chosen = new URLSearchParams(location.search).get('backend');
  return allBackends().filter(({ name }) => !chosen || name === chosen);
}
