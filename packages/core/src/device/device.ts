import { messageOf, refuse } from '../support/errors.js';
import type { Picture, Rectangle } from '../support/pixels.js';
import type { Backend, Canvas, Capabilities, ImageSource, TextureRegion } from './backend.js';
import type { Command } from './commands.js';
import type { Connection, DeviceEvents } from './connection.js';
import { bytesOf } from './contents/buffer-contents.js';
import type { BindGroupDescriptor, BufferDescriptor, PipelineDescriptor, TextureDescriptor } from './descriptors.js';
import { byteLengthOf } from './formats.js';
import { type DeviceStats, Inventory } from './inventory.js';
import { type Entry, type EntryOf, entryOf, findEntry, invalidateUsers, type Owner, titleOf } from './registry.js';
import type { BindGroup, Buffer, Bundle, Pipeline, Resource, Texture } from './resources.js';
import { describeBindGroup } from './validation/bind-groups.js';
import { checkBufferWrite, describeBuffer } from './validation/buffers.js';
import { sizeOf, wrongTexture } from './validation/common.js';
import { type BundleDescriptor, describeBundle } from './validation/draws.js';
import { describePipeline } from './validation/pipelines.js';
import { checkSubmit } from './validation/submits.js';
import { checkTextureRead, checkTextureWrite, describeTexture } from './validation/textures.js';

/**
 * Resources and commands on one backend, made by `createDevice`. Calls take effect in the order made. A bad one is
 * refused with a `TriptychError` and changes nothing. While the device is lost, all but reads and `finish` still work.
 */
export class Device {
  /** The backend's name, for display. To know what it can do, ask `capabilities`. */
  readonly backend: string;
  readonly canvas: Canvas;
  /** Whether the canvas is see-through. */
  readonly alpha: boolean;
  readonly #connection: Connection;
  readonly #inventory = new Inventory();
  #disposing = false;

  /** @internal */
  constructor(connection: Connection) {
    this.backend = connection.provider.name;
    this.canvas = connection.canvas;
    this.alpha = connection.alpha;
    this.#connection = connection;
    connection.contents = this.#inventory;
  }

  /** What the device can do. A loss may bring it back on another adapter, with other capabilities. */
  get capabilities(): Capabilities {
    return this.#connection.capabilities;
  }

  get state(): 'ready' | 'lost' | 'disposed' {
    if (this.#connection.closed) return 'disposed';
    return this.#connection.backend ? 'ready' : 'lost';
  }

  /** The figures at this moment. */
  get stats(): DeviceStats {
    return { ...this.#inventory.stats };
  }

  createBuffer(descriptor: BufferDescriptor): Buffer {
    const entry = this.#create(describeBuffer, descriptor);
    if (descriptor.data) this.#write(entry, 0, descriptor.data);
    return entry.resource;
  }

  createTexture(descriptor: TextureDescriptor): Texture {
    return this.#create(describeTexture, descriptor).resource;
  }

  createPipeline(descriptor: PipelineDescriptor): Pipeline {
    return this.#create(describePipeline, descriptor).resource;
  }

  createBindGroup(descriptor: BindGroupDescriptor): BindGroup {
    return this.#create(describeBindGroup, descriptor).resource;
  }

  /** Validates draws once, for any number of passes. Their buffers and textures can still be written. */
  createBundle(descriptor: BundleDescriptor): Bundle {
    return this.#create(describeBundle, descriptor).resource;
  }

  /** Frees a resource, if that has not been done. Bind groups and bundles that refer to it can no longer be used. */
  destroy(resource: Resource): void {
    const entry = findEntry(this, resource, 'the resource to destroy');
    if (entry) this.#inventory.remove(entry, this.#connection.backend);
  }

  /** Writes `data` at `offset` bytes. With `retain: false`, both must be in multiples of 4 bytes, except for indices. */
  writeBuffer(buffer: Buffer, offset: number, data: ArrayBufferView): void {
    this.#use();
    const entry = entryOf(this, buffer, 'buffer', 'the target of a write');
    checkBufferWrite(buffer, offset, data, !!entry.detail.bytes);
    this.#write(entry, offset, data);
  }

  /**
   * Writes an image, or tight rows or blocks in the texture's format. The region starts at 0, 0 of level 0 unless it
   * says otherwise, and its size defaults to the image's or to the rest of the level.
   */
  writeTexture(texture: Texture, source: ArrayBufferView | ImageSource, region: Partial<TextureRegion> = {}): void {
    const backend = this.#use();
    const { detail } = entryOf(this, texture, 'texture', 'the target of a write');
    const area = checkTextureWrite(texture, source, region);
    if (!area.width || !area.height) return;
    const pixels = ArrayBuffer.isView(source) ? bytesOf(source) : source;
    try {
      backend?.writeTexture(texture, area, pixels);
    } catch (error) {
      // Only the browser knows whether an image from another origin may be read.
      if ((error as Error).name !== 'SecurityError') throw error;
      refuse('invalid-value', `the source for ${titleOf(texture)} cannot be read: ${messageOf(error)}`);
    }
    detail.keep(area, pixels);
    if (backend) this.#inventory.stats.uploadedBytes += byteLengthOf(texture.format, area.width, area.height);
  }

  /** Reads level 0 as it is at the call: tight rows in the texture's format, top row first. */
  async readTexture(texture: Texture, region: Partial<Rectangle> = {}): Promise<Picture> {
    this.#use();
    entryOf(this, texture, 'texture', 'the source of a read');
    const area = checkTextureRead(texture, region);
    const data = await this.#connection.request((backend) => backend.readTexture(texture, area));
    return { width: area.width, height: area.height, data };
  }

  /** Runs the commands in order or, if any is refused, none of them. */
  submit(commands: readonly Command[]): void {
    const backend = this.#use();
    const draws = checkSubmit(this, commands);
    if (!backend) return;
    backend.submit(commands);
    this.#inventory.stats.drawCalls += draws;
  }

  /** Shows an 'rgba8unorm' texture of 1 sample and of the canvas's size. An empty canvas shows nothing of any size. */
  present(texture: Texture): void {
    const backend = this.#use();
    const { canvas } = this;
    const name = 'the texture to present';
    entryOf(this, texture, 'texture', name);
    if (texture.format !== 'rgba8unorm' || texture.samples > 1) wrongTexture(texture, name, 'rgba8unorm of 1 sample');
    if (!canvas.width || !canvas.height) return;
    if (texture.width !== canvas.width || texture.height !== canvas.height) {
      refuse('mismatch', `${name} is ${titleOf(texture)} of ${sizeOf(texture)}; the canvas is ${sizeOf(canvas)}`);
    }
    backend?.present(texture);
  }

  /** Resolves when the GPU has done all that was submitted. */
  finish(): Promise<void> {
    return this.#connection.request((backend) => backend.finish());
  }

  /** Listens to an event. Returns the function that unsubscribes. */
  on<Name extends keyof DeviceEvents>(name: Name, listener: (argument: DeviceEvents[Name]) => void): () => void {
    return this.#connection.events.on(name, listener);
  }

  /** Frees everything, if that has not been done, and rejects pending promises. The canvas can be used again. */
  dispose(): void {
    if (this.#disposing) return;
    this.#disposing = true;
    this.#connection.events.emit('dispose', undefined);
    for (const entry of this.#inventory.entries) this.#inventory.remove(entry);
    this.#connection.close();
  }

  /** Refuses any use after disposal. Returns the backend, which is absent while lost. */
  #use(): Backend | undefined {
    if (this.#connection.closed) refuse('disposed', 'the device has been disposed');
    return this.#connection.backend;
  }

  #create<Descriptor, Made extends Entry>(
    describe: (owner: Owner, descriptor: Descriptor) => Made,
    descriptor: Descriptor,
  ): Made {
    const backend = this.#use();
    const entry = describe(this, descriptor);
    this.#inventory.add(entry, backend);
    return entry;
  }

  #write(entry: EntryOf<'buffer'>, offset: number, data: ArrayBufferView): void {
    const { backend } = this.#connection;
    const bytes = bytesOf(data);
    if (!bytes.length) return;
    if (entry.detail.keep(offset, bytes)) invalidateUsers(entry);
    if (backend && entry.onGpu) this.#inventory.stats.uploadedBytes += entry.detail.upload(backend, offset, bytes);
  }
}
