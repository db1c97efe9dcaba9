import type { Backend, BackendOptions, BackendProvider, Canvas } from '@triptych/core';
import { refuse, Trial } from '@triptych/core/internal';

interface Contexts {
  webgl: WebGLRenderingContext;
  webgl2: WebGL2RenderingContext;
}

/** What both versions of WebGL can do. */
export type GL = Contexts[keyof Contexts];

/** One backend's share in the context of a canvas. */
export interface Lease<Context extends GL = GL> {
  readonly gl: Context;
  /** False from a loss or the release on, even once the context is restored: its objects do not come back. */
  isLive(): boolean;
  release(): void;
}

/**
 * The context of one canvas, which outlives the backends on it.
 *
 * A page keeps only 16 contexts, so the last backend gives its context up. The canvas then returns that dead context
 * for ever, and the next backend has to restore it. A context that someone else took away is theirs to restore: bringing
 * back one that the browser evicted would only evict another.
 */
class SharedContext {
  readonly gl: GL;
  /** Backends that run or wait to start. */
  #users = 0;
  /** Cannot be asked for while the context is lost. */
  #switch: WEBGL_lose_context | null;
  #givenUp = false;
  #restorable = false;
  readonly #running = new Set<() => void>();
  readonly #waiting = new Set<() => void>();

  constructor(canvas: EventTarget, gl: GL) {
    this.gl = gl;
    this.#switch = gl.getExtension('WEBGL_lose_context');
    canvas.addEventListener('webglcontextlost', (event) => {
      event.preventDefault();
      // The browser allows a restore only once this event is over.
      setTimeout(() => {
        this.#restorable = this.#givenUp;
        this.#settle();
      });
      drain(this.#running);
    });
    canvas.addEventListener('webglcontextrestored', () => {
      this.#switch = gl.getExtension('WEBGL_lose_context');
      this.#givenUp = this.#restorable = false;
      this.#settle();
      drain(this.#waiting);
    });
  }

  async lease({ signal, onLost }: BackendOptions): Promise<Lease> {
    const { gl } = this;
    const count = (change: number) => {
      this.#users += change;
      this.#settle();
    };
    count(1);
    while (gl.isContextLost() && !signal.aborted) await this.#restoredOr(signal);
    if (signal.aborted) count(-1);
    signal.throwIfAborted();

    let held = true;
    const lose = () => held && onLost('the WebGL context was lost');
    this.#running.add(lose);
    return {
      gl,
      isLive: () => this.#running.has(lose) && !gl.isContextLost(),
      release: () => {
        if (!held) return;
        held = false;
        this.#running.delete(lose);
        count(-1);
      },
    };
  }

  /** Gives up a context that nobody uses, and asks for one back that somebody wants. */
  #settle(): void {
    if (this.#users && this.#restorable) {
      this.#restorable = false;
      this.#switch?.restoreContext();
    } else if (!this.#users && this.#switch && !this.gl.isContextLost()) {
      this.#givenUp = true;
      this.#switch.loseContext();
    }
  }

  #restoredOr(signal: AbortSignal): Promise<void> {
    return new Promise((resolve) => {
      const wake = () => {
        this.#waiting.delete(wake);
        signal.removeEventListener('abort', wake);
        resolve();
      };
      this.#waiting.add(wake);
      signal.addEventListener('abort', wake);
    });
  }
}

function drain(listeners: Set<() => void>): void {
  const all = [...listeners];
  listeners.clear();
  for (const listener of all) listener();
}

const contexts = /* @__PURE__ */ new WeakMap<Canvas, SharedContext>();

/** A `getContext` that fails leaves the canvas free, and nothing is asked of the driver that could fail after it. */
function open(canvas: Canvas, type: keyof Contexts): SharedContext {
  let reason = 'the browser offers no such context, or the canvas has another kind';
  const explain = (event: Event) => {
    reason = (event as WebGLContextEvent).statusMessage || reason;
  };
  canvas.addEventListener('webglcontextcreationerror', explain);
  // Frames are drawn off screen, so the canvas needs colour alone. It always has alpha, which an opaque backend
  // fills, because these attributes bind every later backend on the canvas too.
  const gl = (canvas as HTMLCanvasElement).getContext(type, { depth: false, antialias: false }) as GL | null;
  canvas.removeEventListener('webglcontextcreationerror', explain);
  if (!gl) refuse('unsupported', `getContext('${type}') failed: ${reason}`);

  let shared = contexts.get(canvas);
  if (!shared) {
    if (gl.isContextLost()) refuse('lost', "the canvas's WebGL context was lost; restore it or use a new canvas");
    shared = new SharedContext(canvas, gl);
    contexts.set(canvas, shared);
  }
  return shared;
}

/** A provider that leases the canvas's context of `type` and hands it to `build`, once that has drawn on another. */
export function provide<Type extends keyof Contexts>(
  name: string,
  type: Type,
  build: (lease: Lease<Contexts[Type]>, options: BackendOptions) => Backend,
): BackendProvider {
  async function start(options: BackendOptions): Promise<Backend> {
    options.signal.throwIfAborted();
    const lease = await open(options.canvas, type).lease(options);
    try {
      const backend = build(lease as Lease<Contexts[Type]>, options);
      // A lost context answers every question with null, so the capabilities would be wrong.
      return lease.isLive() ? backend : refuse('lost', 'the WebGL context was lost');
    } catch (error) {
      lease.release();
      throw error;
    }
  }

  let proven = false;
  return {
    name,
    async start(options) {
      // A canvas that has its context can serve no other API, so a trial would gain nothing.
      if (!proven && !contexts.has(options.canvas)) {
        const trial = new Trial(options);
        const backend = await start(trial.options);
        await trial.run(backend).finally(() => backend.dispose());
        proven = true;
      }
      return start(options);
    },
  };
}

/** The context of `type` on the canvas of `device`. It never makes one, which would lock the canvas. */
export function contextOf<Type extends keyof Contexts>(
  device: { readonly canvas: Canvas },
  type: Type,
): Contexts[Type] {
  const gl = contexts.has(device?.canvas) && (device.canvas as HTMLCanvasElement).getContext(type);
  return (
    (gl as Contexts[Type]) || refuse('wrong-usage', `nativeContext needs a device that runs on a '${type}' context`)
  );
}
