import type {
  Backend,
  BackendOptions,
  Buffer,
  Bundle,
  Capabilities,
  Command,
  Copy,
  ImageSource,
  Pass,
  Rectangle,
  Resource,
  Texture,
  TextureFormat,
  TextureRegion,
} from '@triptych/core';
import { isDepthFormat, refuse } from '@triptych/core/internal';
import { GpuBuffer } from './buffers.js';
import { NativeBundle } from './bundles.js';
import type { GL, Lease } from './context.js';
import type { Dialect } from './dialect.js';
import { narrowToHalves } from './half-floats.js';
import { PassPlayer } from './pass-player.js';
import { Programs } from './programs.js';
import { NativePipeline, StepResolver } from './steps.js';
import { Surfaces } from './surfaces.js';
import { VertexInput } from './vertex-input.js';

/**
 * What the two WebGL backends do alike. Other backends and the user may share the context, so no call relies on state
 * that an earlier call left. After a loss every call does nothing.
 */
export abstract class WebGLBackend<Context extends GL> implements Backend {
  readonly capabilities: Capabilities;
  protected readonly gl: Context;
  protected readonly surfaces: Surfaces;
  protected readonly input: VertexInput;
  protected readonly isLive: () => boolean;
  readonly #lease: Lease;
  readonly #dialect: Dialect;
  readonly #onError: (reason: string) => void;
  readonly #programs: Programs;
  readonly #resolver: StepResolver;
  readonly #bundles = new Map<Bundle, NativeBundle>();
  readonly #resources = new Set<Resource>();
  #allocatedSinceCheck = false;

  constructor(
    lease: Lease<Context>,
    { onError }: BackendOptions,
    dialect: Dialect,
    capabilities: Omit<Capabilities, 'depthBits'>,
  ) {
    const { gl } = lease;
    this.gl = gl;
    this.isLive = lease.isLive;
    this.surfaces = new Surfaces(gl, dialect);
    this.input = new VertexInput(gl, dialect, capabilities.maxVertexAttributes);
    this.#lease = lease;
    this.#dialect = dialect;
    this.#onError = onError;
    this.#programs = new Programs(gl, dialect, onError);
    this.#resolver = new StepResolver(gl, this.surfaces);

    const probe = onePixel('depth24plus-stencil8');
    this.create(probe);
    this.capabilities = { ...capabilities, depthBits: gl.getParameter(gl.DEPTH_BITS) };
    this.destroy(probe);
  }

  /** Copies `region`, or resolves all of the source. */
  protected abstract copy(copy: Required<Copy>): void;
  /** Draws `texture` on the canvas, whose rows run upward. */
  protected abstract show(texture: Texture): void;
  /** Reads from the bound framebuffer, as it is now. */
  protected abstract read(region: Rectangle, type: GLenum, into: Uint8Array | Float32Array): Promise<void> | void;
  /** Waits until the GPU is idle or the context is lost. */
  protected abstract wait(): Promise<void> | void;
  /** Frees what the subclass made. */
  protected abstract free(): void;

  create(resource: Resource): void {
    if (!this.isLive()) return;
    const { gl } = this;
    const resolver = this.#resolver;
    this.#resources.add(resource);
    switch (resource.kind) {
      case 'buffer':
        this.#allocatedSinceCheck = true;
        resolver.stores.set(resource, this.#storeFor(resource));
        break;
      case 'texture':
        this.#allocatedSinceCheck = true;
        this.surfaces.create(resource);
        // WebGL starts depth at 1, and the contract at 0.
        if (isDepthFormat(resource.format))
          this.#play({ kind: 'pass', colors: [], depth: resource, clear: { depth: 0, stencil: 0 } });
        break;
      case 'pipeline':
        resolver.pipelines.set(resource, new NativePipeline(gl, this.#programs, resource));
        break;
      case 'bind-group':
        resolver.groups.set(resource, resolver.group(resource));
        break;
      case 'bundle':
        this.#bundles.set(
          resource,
          new NativeBundle(
            this.input,
            resource.draws.map((draw) => resolver.step(draw)),
          ),
        );
    }
  }

  destroy(resource: Resource): void {
    if (!this.#resources.delete(resource) || !this.isLive()) return;
    const resolver = this.#resolver;
    switch (resource.kind) {
      case 'buffer':
        // A buffer is detached from the bound vertex array only; any other would keep its memory.
        this.input.reset();
        take(resolver.stores, resource)?.free();
        break;
      case 'texture':
        this.surfaces.destroy(resource);
        break;
      case 'pipeline':
        take(resolver.pipelines, resource)?.free();
        break;
      case 'bind-group':
        resolver.groups.delete(resource);
        break;
      case 'bundle':
        take(this.#bundles, resource)?.free();
    }
  }

  writeBuffer(buffer: Buffer, offset: number, bytes: Uint8Array): void {
    if (!bytes.length || !this.isLive()) return;
    if (buffer.usage === 'index') this.input.reset();
    this.#resolver.stores.get(buffer)?.write(offset, bytes);
  }

  writeTexture(texture: Texture, region: TextureRegion, source: Uint8Array | ImageSource): void {
    if (region.width && region.height && this.isLive()) this.surfaces.write(texture, region, source);
  }

  async readTexture(texture: Texture, region: Rectangle): Promise<Uint8Array<ArrayBuffer>> {
    const { gl } = this;
    // The one type in which every driver reads half floats is the full float.
    const halves = texture.format === 'rgba16float';
    const texels = new (halves ? Float32Array : Uint8Array)(4 * region.width * region.height);
    if (texels.length && this.isLive()) {
      this.surfaces.bindFramebuffer([texture]);
      this.#dialect.resetPixelStore?.();
      gl.pixelStorei(gl.PACK_ALIGNMENT, 4);
      await this.read(region, halves ? gl.FLOAT : (this.surfaces.formatOf(texture)[1] as GLenum), texels);
      this.#checkAllocations();
    }
    if (!this.isLive()) refuse('lost', `texture "${texture.label}" was not read: the WebGL context is gone`);
    return texels instanceof Float32Array ? narrowToHalves(texels) : texels;
  }

  submit(commands: readonly Command[]): void {
    if (!this.isLive()) return;
    const clip = this.#dialect.clipControl;
    clip?.clipControlEXT(clip.UPPER_LEFT_EXT, clip.ZERO_TO_ONE_EXT);
    for (const command of commands) {
      if (command.kind === 'pass') this.#play(command);
      else {
        const { width, height } = command.source;
        const { region = { x: 0, y: 0, width, height }, to = { x: 0, y: 0 } } = command;
        if (region.width && region.height) this.copy({ ...command, region, to });
      }
    }
    // Other users of the context know neither the extension nor our vertex arrays.
    clip?.clipControlEXT(clip.LOWER_LEFT_EXT, clip.NEGATIVE_ONE_TO_ONE_EXT);
    this.#dialect.vertexArrays?.bindVertexArray(null);
  }

  present(texture: Texture): void {
    if (this.isLive()) this.show(texture);
  }

  async finish(): Promise<void> {
    if (this.isLive()) await this.wait();
    this.#checkAllocations();
  }

  dispose(): void {
    if (this.isLive()) {
      this.free();
      for (const resource of this.#resources) this.destroy(resource);
      this.input.dispose();
      this.#dialect.bindings.dispose?.();
    }
    this.#lease.release();
  }

  #storeFor(buffer: Buffer) {
    const { gl } = this;
    if (buffer.usage === 'uniform') return this.#dialect.bindings.createUniformStore(buffer);
    this.input.reset();
    return new GpuBuffer(gl, buffer.usage === 'index' ? gl.ELEMENT_ARRAY_BUFFER : gl.ARRAY_BUFFER, buffer);
  }

  #play(pass: Pass): void {
    const player = new PassPlayer(this.gl, this.#dialect, this.surfaces, this.input, pass);
    for (const each of pass.draws ?? []) {
      if ('pipeline' in each) player.play(this.#resolver.step(each));
      else for (const step of this.#bundles.get(each)?.steps ?? []) player.play(step);
    }
  }

  /** Asking for errors stalls until the driver is idle, so it is done only when we have just waited for that. */
  #checkAllocations(): void {
    if (!this.#allocatedSinceCheck || !this.isLive()) return;
    const { gl } = this;
    this.#allocatedSinceCheck = false;
    const error = gl.getError();
    if (error === gl.OUT_OF_MEMORY) this.#onError('WebGL ran out of memory');
    if (error === gl.INVALID_FRAMEBUFFER_OPERATION) this.#onError('WebGL cannot draw into the attachments of a pass');
  }
}

/** Describes a texture for a backend's own use. */
export function onePixel(format: TextureFormat): Texture {
  return { kind: 'texture', label: '', width: 1, height: 1, format, levels: 1, samples: 1 };
}

function take<Key, Value>(map: Map<Key, Value>, key: Key): Value | undefined {
  const value = map.get(key);
  map.delete(key);
  return value;
}
