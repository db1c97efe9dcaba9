import type { Backend, BackendOptions } from '../../device/backend.js';
import { pipelineOf } from '../../device/describe.js';
import type { Bundle } from '../../device/resources.js';
import { refuse } from '../../support/errors.js';
import { Holdings } from '../holdings.js';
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
    const holdings = new Holdings(backend);
    const label = 'trial';
    const size = { width: 1, height: 1 };
    const color = holdings.texture(size);
    const depth = holdings.texture({ ...size, format: 'depth24plus-stencil8' });
    const pipeline = holdings.create(
      pipelineOf({
        label,
        shader,
        constants: { DEPTH: 0.5, GAIN: 1 / 255 },
        layouts: [{ stride: 8, attributes: { corner: { format: 'float32x2' } } }],
        depth: { compare: 'less' },
      }),
    );
    const tint = holdings.buffer(label, 'uniform', Float32Array.from(WANTED));
    const corners = holdings.buffer(label, 'vertex', Float32Array.of(-1, -1, 3, -1, -1, 3));
    const draws = [
      { pipeline, bindGroups: [holdings.bindGroup(shader, 0, { tint })], vertexBuffers: [corners], count: 3 },
    ];
    const bundle = holdings.create<Bundle>({ kind: 'bundle', label, draws });
    backend.submit([{ kind: 'pass', colors: [color], depth, clear: { depth: 1 }, draws: [bundle] }]);
    backend.present(color);
    const pixel = await backend.readTexture(color, { x: 0, y: 0, ...size });
    holdings.clear();
    // Browsers that resist fingerprinting add a little noise to what is read.
    if (WANTED.some((byte, i) => !(Math.abs(pixel[i] - byte) <= 4)))
      this.#faults.push(`it gave [${pixel}] for [${WANTED}]`);
    if (this.#faults.length) refuse('unsupported', `it starts, but failed a trial draw: ${this.#faults.join('; ')}`);
  }
}
