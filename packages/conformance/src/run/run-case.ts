import { type BackendProvider, type Capabilities, createRenderer, type Picture, type Renderer } from '@triptych/core';
import { messageOf } from '@triptych/core/internal';
import type { Case } from '../case.js';
import { expectEqual, expectRefusal } from '../expect.js';
import { type Ledger, withLedger } from './ledger.js';
import { providers } from './sibling.js';

/** A case whose `check` may be left out, where the comparison of its pictures is enough. */
export type Drawable = Omit<Case, 'check'> & Partial<Pick<Case, 'check'>>;

/** What came of one case on one backend. */
export interface Outcome {
  /** The provider's name. */
  readonly backend: string;
  /** Absent if the backend did not start. */
  capabilities?: Capabilities;
  /** Absent if drawing failed, or was rightly refused. */
  picture?: Picture;
  /** Empty if the case passed. */
  readonly failures: Error[];
}

/**
 * Draws a case on a new canvas, checks the picture, and checks that nothing is left behind. It never rejects: a backend
 * that does not start, an 'error' event and a wrong pixel are all among the outcome's failures.
 */
export async function runCase(testCase: Drawable, provider: BackendProvider): Promise<Outcome> {
  let outcome: Outcome = { backend: provider.name, failures: [] };
  try {
    const runner = await CaseRunner.start(testCase, provider);
    outcome = await runner.run(testCase);
    runner.dispose();
  } catch (thrown) {
    outcome.failures.push(failureOn(provider, thrown));
  }
  return outcome;
}

/** A renderer, watched for errors and leaks, on which cases are run. */
export class CaseRunner {
  readonly renderer: Renderer;
  readonly #ledger: Ledger;
  #failures: Error[] = [];

  /** Starts a renderer as a case asks for it. */
  static async start(testCase: Drawable, provider: BackendProvider): Promise<CaseRunner> {
    const { width, height, samples, pixelRatio } = settingsOf(testCase);
    const ledger = withLedger(provider);
    const canvas = new OffscreenCanvas(width, height);
    return new CaseRunner(await createRenderer({ canvas, backends: [ledger], samples, pixelRatio }), ledger);
  }

  private constructor(renderer: Renderer, ledger: Ledger) {
    this.renderer = renderer;
    this.#ledger = ledger;
    providers.set(renderer.device, ledger);
    renderer.on('error', (error) => this.#fail(error));
  }

  /** Draws a case and checks it. An error that comes later, before the next case, is added to its failures. */
  async run(testCase: Drawable): Promise<Outcome> {
    const { renderer } = this;
    const { device } = renderer;
    this.#failures = [];
    const outcome: Outcome = {
      backend: this.#ledger.name,
      capabilities: device.capabilities,
      failures: this.#failures,
    };
    try {
      const draw = () => testCase.draw(renderer);
      if (testCase.needs?.(device.capabilities) ?? true) {
        await draw();
        outcome.picture = await renderer.readPixels();
        await testCase.check?.(outcome.picture);
      } else {
        await expectRefusal(['unsupported', 'limit-exceeded'], draw);
      }
      const held = [...this.#ledger.running.values()].reduce((sum, resources) => sum + resources.size, 0);
      const { resources } = device.stats;
      if (held > resources) this.#fail(`the backend holds ${held} resources, the device ${resources}`);
    } catch (thrown) {
      this.#fail(thrown);
    }
    return outcome;
  }

  /** Disposes the renderer, and throws if anything outlives it. A case that failed may not have tidied up. */
  dispose(): void {
    this.renderer.dispose();
    if (this.#failures.length) return;
    const { resources, gpuBytes } = this.renderer.device.stats;
    const left = [this.#ledger.running.size, resources, gpuBytes];
    expectEqual(left, [0, 0, 0], 'what outlives the renderer (backends, resources, bytes)');
  }

  #fail(cause: unknown): void {
    this.#failures.push(failureOn(this.#ledger, cause));
  }
}

/** How a case is drawn, with the defaults filled in. */
export function settingsOf({ width = 64, height = 64, samples = 1, pixelRatio = 1 }: Drawable) {
  return { width, height, samples, pixelRatio };
}

function failureOn({ name }: BackendProvider, cause: unknown): Error {
  return new Error(`${name}: ${messageOf(cause)}`, { cause });
}
