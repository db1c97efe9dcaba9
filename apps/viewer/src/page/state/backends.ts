import { webgl1 } from '@triptych/backend-webgl1';
import { webgl2 } from '@triptych/backend-webgl2';
import { webgpu } from '@triptych/backend-webgpu';

/** What the viewer draws with, in the order in which they stand side by side. */
export const BACKEND_CHOICES = {
  webgl1: { title: 'WebGL1', provider: webgl1 },
  webgl2: { title: 'WebGL2', provider: webgl2 },
  webgpu: { title: 'WebGPU', provider: webgpu },
};

/** The name of one of them. */
export type BackendChoice = keyof typeof BACKEND_CHOICES;
