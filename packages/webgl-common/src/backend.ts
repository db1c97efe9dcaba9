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
import { isDepthFormat, refuse, textureOf } from '@triptych/core/internal';
import { GpuBuffer } from './buffers.js';
import { NativeBundle } from './bundles.js';
import type { GL, Lease } from './context.js';
import type { Dialect } from './dialect.js';
import { IndexStore } from './indices.js';
import { PassPlayer } from './pass-player.js';
import { Programs } from './programs.js';
import { NativePipeline, type Step, StepResolver } from './steps.js';
import { Stretcher } from './stretcher.js';
import { Surfaces } from './surfaces.js';
import { VertexInput } from './vertex-input.js';

/** Milliseconds from an allocation to asking whether it failed. */
const CHECK_DELAY = 1000;

/** The errors by which a driver refuses what the specification allows. */
const REFUSALS = ['INVALID_OPERATION', 'INVALID_VALUE', 'INVALID_ENUM'] as const;

/**
 * What the two WebGL backends do alike. Other backends and the user may share the context, so no call relies on state
 * that an earlier call left. After a loss every call does nothing.
 */
export abstract class WebGLBackend<Context extends GL> implements Backend {
  readonly capabilities: Capabilities;
  protected readonly gl: Context;
  protected readonly surfaces: Surfaces;
  protected readonly stretcher: Stretcher;
  readonly #input: VertexInput;
  readonly #opaque: boolean;
  readonly #lease: Lease;
  readonly #dialect: Dialect;
  readonly #onError: (reason: string) => void;
  readonly #programs: Programs;
  readonly #resolver: StepResolver;
  readonly #bundles = new Map<Bundle, NativeBundle>();
  readonly #resources = new Set<Resource>();
  readonly #marker = onePixel('rgba8unorm');
  /** Set while there are allocations that nobody has asked the driver about. */
  #checkTimer?: ReturnType<typeof setTimeout>;

  constructor(
    lease: Lease<Context>,
    { alpha, onError }: BackendOptions,
    dialect: Dialect,
    capabilities: Omit<Capabilities, 'depthBits'>,
  ) {
    const { gl } = lease;
    this.gl = gl;
    this.surfaces = new Surfaces(gl, dialect);
    this.#input = new VertexInput(gl, dialect, capabilities.maxVertexAttributes);
    this.stretcher = new Stretcher(gl, this.#input, dialect.bindings);
    this.#opaque = !alpha;
    this.#lease = lease;
    this.#dialect = dialect;
    this.#onError = onError;
    this.#programs = new Programs(gl, dialect, onError);
    this.#resolver = new StepResolver(gl, this.surfaces);

    const probe = onePixel('depth24plus-stencil8');
    this.surfaces.create(probe);
    this.surfaces.bindFramebuffer([probe]);
    this.capabilities = { ...capabilities, depthBits: gl.getParameter(gl.DEPTH_BITS) };
    this.surfaces.destroy(probe);
    this.create(this.#marker);
  }

  /** Copies `region`, or resolves all of the source. */
  protected abstract copy(copy: Required<Copy>): void;
  /** Called before a pass begins, with the steps of each of its draws and bundles. */
  protected prepare?(pass: Pass, runs: readonly (readonly Step[])[]): void;
  /** Called before a texture is destroyed. */
  protected forget?(texture: Texture): void;

  create(resource: Resource): void {
    if (!this.#lease.isLive()) return;
    const { gl } = this;
    const resolver = this.#resolver;
    this.#resources.add(resource);
    this.#checkTimer ??= setTimeout(() => this.#checkErrors(), CHECK_DELAY);
    switch (resource.kind) {
      case 'buffer':
        resolver.stores.set(resource, this.#storeFor(resource));
        break;
      case 'texture':
        this.surfaces.create(resource);
        // WebGL starts depth at 1, and the contract at 0.
        if (isDepthFormat(resource.format))
          this.#play({ kind: 'pass', colors: [], depth: resource, clear: { depth: 0, stencil: 0 } });
        break;
      case 'pipeline':
        resolver.pipelines.set(resource, new NativePipeline(gl, this.#dialect, this.#programs, resource));
        break;
      case 'bind-group':
        resolver.groups.set(resource, resolver.group(resource));
        break;
      case 'bundle':
        this.#input.reset();
        this.#bundles.set(resource, new NativeBundle(this.#input, resource.draws.map(resolver.step)));
    }
  }

  destroy(resource: Resource): void {
    if (!this.#resources.delete(resource) || !this.#lease.isLive()) return;
    const resolver = this.#resolver;
    switch (resource.kind) {
      case 'buffer':
        // A buffer is detached from the bound vertex array only; any other would keep its memory.
        this.#input.reset();
        take(resolver.stores, resource)?.free();
        break;
      case 'texture':
        this.forget?.(resource);
        this.surfaces.destroy(resource);
        break;
      case 'pipeline':
        this.#input.reset();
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
    if (!bytes.length || !this.#lease.isLive()) return;
    if (buffer.usage === 'index') this.#input.reset();
    this.#resolver.stores.get(buffer)?.write(offset, bytes);
  }

  writeTexture(texture: Texture, region: TextureRegion, source: Uint8Array | ImageSource): void {
    if (region.width && region.height && this.#lease.isLive()) this.surfaces.write(texture, region, source);
  }

  async readTexture(texture: Texture, region: Rectangle): Promise<Uint8Array<ArrayBuffer>> {
    const bytes = this.#lease.isLive() && (await this.surfaces.read(texture, region));
    if (!bytes || !this.#lease.isLive() || !this.#answers()) refuse('lost', 'the WebGL context was lost');
    this.#checkErrors();
    return bytes;
  }

  submit(commands: readonly Command[]): void {
    if (!this.#lease.isLive()) return;
    const { clipControl: clip, provokingVertex: provoking } = this.#dialect;
    clip?.clipControlEXT(clip.UPPER_LEFT_EXT, clip.ZERO_TO_ONE_EXT);
    provoking?.provokingVertexWEBGL(provoking.FIRST_VERTEX_CONVENTION_WEBGL);
    for (const command of commands) {
      if (command.kind === 'pass') this.#play(command);
      else {
        const { width, height } = command.source;
        const { region = { x: 0, y: 0, width, height }, to = { x: 0, y: 0 } } = command;
        if (region.width && region.height) this.copy({ ...command, region, to });
      }
    }
    // Other users of the context know neither the extensions nor our vertex arrays.
    clip?.clipControlEXT(clip.LOWER_LEFT_EXT, clip.NEGATIVE_ONE_TO_ONE_EXT);
    provoking?.provokingVertexWEBGL(provoking.LAST_VERTEX_CONVENTION_WEBGL);
    this.#dialect.vertexArrays?.bindVertexArray(null);
  }

  present(texture: Texture): void {
    if (!this.#lease.isLive()) return;
    const { gl } = this;
    // The rows of a canvas run upward.
    const options = { flip: true, opaque: this.#opaque };
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    this.stretcher.draw(this.surfaces.get(texture), gl.drawingBufferWidth, gl.drawingBufferHeight, options);
  }

  /** Waits for programs to compile too. Chromium's `finish` only flushes, but reading the last pixel written does wait. */
  async finish(): Promise<void> {
    for (const pipeline of [...this.#resolver.pipelines.values()]) {
      while (this.#lease.isLive() && pipeline.program(1).isBusy()) await new Promise((wake) => setTimeout(wake));
    }
    this.submit([{ kind: 'pass', colors: [this.#marker], clear: { color: [0, 0, 0, 0] } }]);
    await this.readTexture(this.#marker, { x: 0, y: 0, width: 1, height: 1 });
  }

  dispose(): void {
    if (this.#lease.isLive()) {
      this.stretcher.free();
      for (const resource of this.#resources) this.destroy(resource);
      this.#input.dispose();
      this.#dialect.bindings.dispose?.();
    }
    this.#lease.release();
  }

  #storeFor(buffer: Buffer) {
    const { gl } = this;
    if (buffer.usage === 'uniform') return this.#dialect.bindings.createUniformStore(buffer);
    return buffer.usage === 'index' ? new IndexStore(gl, buffer) : new GpuBuffer(gl, gl.ARRAY_BUFFER, buffer);
  }

  #play(pass: Pass): void {
    this.#input.reset();
    const runs = (pass.draws ?? []).map((each) =>
      'pipeline' in each ? [this.#resolver.step(each)] : (this.#bundles.get(each) as NativeBundle).steps,
    );
    this.prepare?.(pass, runs);
    const player = new PassPlayer(this.gl, this.#dialect, this.surfaces, this.#input, pass);
    for (const steps of runs) for (const step of steps) player.play(step);
  }

  /** When the GPU has just died, a read gives zeros and the context does not yet say that it is lost. This does. */
  #answers(): boolean {
    const { gl } = this;
    this.surfaces.bindFramebuffer([this.#marker]);
    return gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE;
  }

  /** Asking for errors stalls until the driver is idle, so it is done after a read, or once for many allocations. */
  #checkErrors(): void {
    if (!this.#checkTimer || !this.#lease.isLive()) return;
    const { gl } = this;
    clearTimeout(this.#checkTimer);
    this.#checkTimer = undefined;
    const errors = new Set<GLenum>();
    for (let error = gl.getError(); error; error = gl.getError()) errors.add(error);
    // A failed allocation makes later calls fail too, so it alone is worth reporting.
    if (errors.has(gl.OUT_OF_MEMORY)) this.#onError('WebGL ran out of memory');
    else if (errors.has(gl.INVALID_FRAMEBUFFER_OPERATION))
      this.#onError('WebGL cannot draw into the attachments of a pass');
    else {
      const refusal = REFUSALS.find((name) => errors.has(gl[name]));
      if (refusal) this.#onError(`WebGL refused a call with ${refusal}; see the console`);
    }
  }
}

/** Describes a texture for a backend's own use. */
function onePixel(format: TextureFormat): Texture {
  return textureOf({ width: 1, height: 1, format });
}

function take<Key, Value>(map: Map<Key, Value>, key: Key): Value | undefined {
  const value = map.get(key);
  map.delete(key);
  return value;
}
