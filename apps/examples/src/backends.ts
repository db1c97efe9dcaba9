import { webgl1 } from '@triptych/backend-webgl1';
import { webgl2 } from '@triptych/backend-webgl2';
import { webgpu } from '@triptych/backend-webgpu';
import type { BackendProvider } from '@triptych/core';

/** The backend that the address names in `?backend=`, or all three in order of preference. */
export function chosenBackends(): BackendProvider[] {
  const chosen = new URLSearchParams(location.search).get('backend');
  return [webgpu(), webgl2(), webgl1()].filter(({ name }) => !chosen || name === chosen);
}
