// One quad that reads one image. The blitter draws them, and so do gl21's pixel transfers.
import type { Pass } from '../device/commands.js';
import type { PipelineDescriptor, Sampler } from '../device/descriptors.js';
import { type Device, gpuOf } from '../device/device.js';
import { createBindGroup, createBuffer, createPipeline, submit, writeBuffer } from '../device/operations.js';
import type { Buffer, Pipeline, Texture } from '../device/resources.js';
import { pipelinesOf } from './pipeline-cache.js';

/** What a quad is drawn with. */
export interface QuadDraw {
  /** Its shader takes `corner`, from 0 to 1, and has the variables `settings`, `image` and `reader`. Its label names it. */
  readonly program: PipelineDescriptor & { readonly label: string };
  /** At most 128 bytes. */
  readonly settings: Float32Array;
  readonly image: Texture;
  /** For a shader that also has the variable `other`. */
  readonly other?: Texture;
  readonly reader?: Sampler;
}

/** They are ordinary resources, so they come back after a loss and go with the device. */
const kept = /* @__PURE__ */ new WeakMap<Device, { corners: Buffer; settings: Buffer; pipelines: WeakSet<Pipeline> }>();

/** Draws the quad in each of the passes, at once. */
export function drawQuad(device: Device, quad: QuadDraw, passes: readonly Omit<Pass, 'kind' | 'draws'>[]): void {
  const { program, image, other, reader = {} } = quad;
  const { label, shader } = program;
  const resources = kept.get(device) ?? {
    corners: createBuffer(device, { label: 'quad', usage: 'vertex', data: Float32Array.of(0, 0, 0, 1, 1, 0, 1, 1) }),
    settings: createBuffer(device, { label: 'quad', usage: 'uniform', size: 128, pattern: 'stream-draw' }),
    pipelines: new WeakSet(),
  };
  kept.set(device, resources);
  const { corners, settings } = resources;
  const layouts = [{ stride: 8, attributes: { corner: { format: 'float32x2' } } }] as const;
  const pipeline = pipelinesOf(gpuOf(device)).get(`${shader.label} ${label}`, () =>
    createPipeline(device, { ...program, topology: 'triangle-strip', layouts }),
  );
  resources.pipelines.add(pipeline);
  writeBuffer(device, settings, 0, quad.settings);
  // Not kept, because nothing would tell us when the image is destroyed.
  const group = createBindGroup(device, {
    label,
    shader,
    entries: { settings, image, reader, ...(other && { other }) },
  });
  const draws = [{ pipeline, bindGroups: [group], vertexBuffers: [corners], count: 4 }];
  try {
    submit(
      device,
      passes.map((pass) => ({ kind: 'pass', ...pass, draws })),
    );
  } finally {
    device.destroy(group);
  }
}

/** Frees what {@link drawQuad} keeps between calls. */
export function releaseQuads(device: Device): void {
  const resources = kept.get(device);
  if (!resources) return;
  kept.delete(device);
  device.destroy(resources.corners);
  device.destroy(resources.settings);
  pipelinesOf(gpuOf(device)).free((pipeline) => resources.pipelines.has(pipeline));
}
