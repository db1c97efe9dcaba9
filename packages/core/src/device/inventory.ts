import type { Backend } from './backend.js';
import type { Restorable } from './connection.js';
import { BufferContents, isPixelBuffer } from './contents/buffer-contents.js';
import { TextureContents, wholeLevel } from './contents/texture-contents.js';
import { byteLengthOf } from './formats.js';
import { type Entry, register, unregister } from './registry.js';
import type { Resource } from './resources.js';
import { checkCapabilities } from './validation/capabilities.js';

/** What a device has done, and what it holds. */
export interface DeviceStats {
  /** The draws sent to the GPU so far, those in bundles included. */
  readonly drawCalls: number;
  /** The bytes sent to buffers and textures so far. */
  readonly uploadedBytes: number;
  /** The bytes of the buffers and textures held. */
  readonly gpuBytes: number;
  /** The resources held, of every kind. */
  readonly resources: number;
}

function livesOnGpu(resource: Resource): boolean {
  return resource.kind !== 'buffer' || !isPixelBuffer(resource);
}

function gpuBytesOf(resource: Resource): number {
  if (resource.kind === 'buffer') return livesOnGpu(resource) ? resource.size : 0;
  if (resource.kind !== 'texture') return 0;
  let bytes = 0;
  for (let level = 0; level < resource.levels; level++) {
    const { width, height } = wholeLevel(resource, level);
    bytes += byteLengthOf(resource.format, width, height) * resource.samples;
  }
  return bytes;
}

/** A device's live resources. They are in order of creation, so each comes after whatever it refers to. */
export class Inventory implements Restorable {
  readonly entries = new Set<Entry>();
  readonly stats = { drawCalls: 0, uploadedBytes: 0, gpuBytes: 0, resources: 0 };

  /** Takes in a validated resource. There is no backend while the device is lost. */
  add(entry: Entry, backend?: Backend): void {
    entry.onGpu = livesOnGpu(entry.resource);
    if (entry.onGpu) backend?.create(entry.resource);
    register(entry);
    this.entries.add(entry);
    this.stats.resources++;
    this.stats.gpuBytes += gpuBytesOf(entry.resource);
  }

  remove(entry: Entry, backend?: Backend): void {
    unregister(entry);
    this.entries.delete(entry);
    this.stats.resources--;
    this.stats.gpuBytes -= gpuBytesOf(entry.resource);
    if (entry.detail instanceof TextureContents) entry.detail.release();
    if (entry.onGpu) backend?.destroy(entry.resource);
  }

  pending(): Promise<unknown>[] {
    return [...this.entries].flatMap(({ detail }) => (detail instanceof TextureContents ? [...detail.snapshots] : []));
  }

  restore(backend: Backend): void {
    for (const entry of this.entries) {
      const { resource, detail } = entry;
      // The new backend may be on another adapter, with other capabilities.
      entry.stale = true;
      // What refers to a destroyed resource can never be used again.
      entry.onGpu = livesOnGpu(resource) && [...entry.uses].every((used) => this.entries.has(used));
      if (!entry.onGpu) continue;
      checkCapabilities(resource, backend.capabilities);
      backend.create(resource);
      if (detail instanceof BufferContents || detail instanceof TextureContents) {
        this.stats.uploadedBytes += detail.restore(backend);
      }
    }
  }
}
