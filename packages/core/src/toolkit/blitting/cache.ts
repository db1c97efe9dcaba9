// What the blitter keeps for a device. They are ordinary resources, so they come back after a loss and go with it.
import type { PipelineDescriptor } from '../../device/descriptors.js';
import { type Device, gpuOf } from '../../device/device.js';
import { createBuffer, createPipeline, createTexture } from '../../device/operations.js';
import type { Buffer, Pipeline, Resource, Texture } from '../../device/resources.js';
import { shader } from './quad.generated.js';

/** How a quad meets what is there: laid over it, with alpha of either kind, or in its place. */
export type QuadBlend = 'straight' | 'premultiplied' | 'replace';

type Cache = { corners?: Buffer; uniforms?: Buffer; image?: Texture } & { [Blend in QuadBlend]?: Pipeline };

const caches = /* @__PURE__ */ new WeakMap<Device, Cache>();

function cacheOf(device: Device): Cache {
  const cache = caches.get(device) ?? {};
  caches.set(device, cache);
  return cache;
}

/** What a quad is drawn with. */
export function quadResources(device: Device, blend: QuadBlend) {
  const cache = cacheOf(device);
  const label = 'blitter';
  cache.corners ??= createBuffer(device, { label, usage: 'vertex', data: Float32Array.of(0, 0, 0, 1, 1, 0, 1, 1) });
  cache.uniforms ??= createBuffer(device, { label, usage: 'uniform', size: 128, pattern: 'stream-draw' });
  cache[blend] ??= createPipeline(device, {
    label,
    shader,
    topology: 'triangle-strip',
    layouts: [{ stride: 8, attributes: { corner: { format: 'float32x2' } } }],
    blend: blendStateOf(blend),
  });
  return { corners: cache.corners, uniforms: cache.uniforms, pipeline: cache[blend] };
}

function blendStateOf(blend: QuadBlend): PipelineDescriptor['blend'] {
  if (blend === 'replace') return undefined;
  const over = { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' } as const;
  return { color: blend === 'straight' ? { ...over, srcFactor: 'src-alpha' } : over, alpha: over };
}

/** The texture that images pass through. It is replaced only when their size changes. */
export function imageTexture(device: Device, width: number, height: number): Texture {
  const cache = cacheOf(device);
  const { image } = cache;
  if (image?.width === width && image.height === height) return image;
  cache.image = createTexture(device, { label: 'the image to draw', width, height, retain: false });
  if (image) device.destroy(image);
  return cache.image;
}

/** Frees what `drawTexture` and `blit` keep between calls. Disposing the device does so too. */
export function releaseBlitter(device: Device): void {
  gpuOf(device);
  for (const resource of Object.values<Resource>(cacheOf(device))) device.destroy(resource);
  caches.delete(device);
}
