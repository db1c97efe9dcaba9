import { refuse } from '../../support/errors.js';
import type { Backend, BackendOptions } from '../backend.js';
import { bufferOf, pipelineOf, textureOf } from '../describe.js';
import type { BindGroup, Buffer, Bundle, Resource } from '../resources.js';
import { shader } from './trial.generated.js';

const WANTED = [51, 102, 204, 255];

/** A tiny draw on a canvas that nobody sees. A backend that fails it gives way before it has locked the user's canvas. */
export class Trial {
  /** What to start the backend with. */
  readonly options: BackendOptions;
  readonly #faults: string[] = [];

  constructor(given: BackendOptions) {
    // Some browsers offer an API on one kind of canvas only.
    const canvas =
      'ownerDocument' in given.canvas
        ? Object.assign(given.canvas.ownerDocument.createElement('canvas'), { width: 1, height: 1 })
        : new OffscreenCanvas(1, 1);
    const note = (reason: string) => void this.#faults.push(reason);
    this.options = { ...given, canvas, onError: note, onLost: note };
  }

  /** Refuses a backend that draws the wrong pixel or reports an error. */
  async run(backend: Backend): Promise<void> {
    const made: Resource[] = [];
    const create = <Made extends Resource>(resource: Made) => {
      backend.create(resource);
      made.unshift(resource);
      return resource;
    };
    const filled = (usage: Buffer['usage'], values: readonly number[]) => {
      const data = new Uint8Array(Float32Array.from(values).buffer);
      const buffer = create(bufferOf({ usage, data }));
      backend.writeBuffer(buffer, 0, data);
      return buffer;
    };
    const size = { width: 1, height: 1 };
    const color = create(textureOf(size));
    const depth = create(textureOf({ ...size, format: 'depth24plus-stencil8' }));
    const pipeline = create(
      pipelineOf({
        label: 'trial',
        shader,
        constants: { DEPTH: 0.5, GAIN: 1 / 255 },
        layouts: [{ stride: 8, attributes: { corner: { format: 'float32x2' } } }],
        depth: { compare: 'less' },
      }),
    );
    const tint = {
      type: 'uniform',
      binding: shader.bindings[0],
      buffer: filled('uniform', WANTED),
      offset: 0,
    } as const;
    const bindGroups = [create<BindGroup>({ kind: 'bind-group', label: 'trial', entries: [tint] })];
    const draws = [{ pipeline, bindGroups, vertexBuffers: [filled('vertex', [-1, -1, 3, -1, -1, 3])], count: 3 }];
    const bundle = create<Bundle>({ kind: 'bundle', label: 'trial', draws });
    backend.submit([{ kind: 'pass', colors: [color], depth, clear: { depth: 1 }, draws: [bundle] }]);
    backend.present(color);
    const pixel = await backend.readTexture(color, { x: 0, y: 0, ...size });
    for (const resource of made) backend.destroy(resource);
    // Browsers that resist fingerprinting add a little noise to what is read.
    if (WANTED.some((byte, i) => !(Math.abs(pixel[i] - byte) <= 4)))
      this.#faults.push(`it gave [${pixel}] for [${WANTED}]`);
    if (this.#faults.length) refuse('unsupported', `it starts, but failed a trial draw: ${this.#faults.join('; ')}`);
  }
}
