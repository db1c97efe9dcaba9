import {
  type Buffer,
  createBindGroup,
  createBuffer,
  createPipeline,
  type Device,
  type Pass,
  type Pipeline,
  type PipelineDescriptor,
  submit,
  type Texture,
  writeBuffer,
} from '@triptych/core';

/** A pipeline whose shader takes `corner`, from 0 to 1, and the variables `settings`, `image` and `reader`. */
export type QuadProgram = PipelineDescriptor & { readonly label: string };

const label = 'OpenGL pixel transfer';
const kept = /* @__PURE__ */ new WeakMap<
  Device,
  { corners: Buffer; settings: Buffer; pipelines: Map<string, Pipeline> }
>();

function resourcesOf(device: Device) {
  const resources = kept.get(device) ?? {
    corners: createBuffer(device, { label, usage: 'vertex', data: Float32Array.of(0, 0, 0, 1, 1, 0, 1, 1) }),
    settings: createBuffer(device, { label, usage: 'uniform', size: 128, pattern: 'stream-draw' }),
    pipelines: new Map<string, Pipeline>(),
  };
  kept.set(device, resources);
  return resources;
}

/** Covers the viewport of a pass at once. Pipelines are kept by their labels. */
export function drawQuad(
  device: Device,
  program: QuadProgram,
  values: number[],
  image: Texture,
  pass: Omit<Pass, 'kind'>,
): void {
  const { corners, settings, pipelines } = resourcesOf(device);
  const layouts = [{ stride: 8, attributes: { corner: { format: 'float32x2' } } }] as const;
  const pipeline =
    pipelines.get(program.label) ?? createPipeline(device, { ...program, topology: 'triangle-strip', layouts });
  pipelines.set(program.label, pipeline);
  writeBuffer(device, settings, 0, Float32Array.from(values));
  const group = createBindGroup(device, { label, shader: program.shader, entries: { settings, image, reader: {} } });
  try {
    const draws = [{ pipeline, bindGroups: [group], vertexBuffers: [corners], count: 4 }];
    submit(device, [{ kind: 'pass', ...pass, draws }]);
  } finally {
    device.destroy(group);
  }
}
