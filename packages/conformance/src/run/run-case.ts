import { type BackendProvider, type Capabilities, createRenderer, type Picture } from '@triptych/core';
import { messageOf } from '@triptych/core/internal';
import type { Case } from '../case.js';
import { expectEqual, expectRefusal } from '../expect.js';
import { withLedger } from './ledger.js';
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
  const { width = 64, height = 64, samples = 1, pixelRatio = 1 } = testCase;
  const outcome: Outcome = { backend: provider.name, failures: [] };
  const fail = (cause: unknown) => outcome.failures.push(new Error(`${provider.name}: ${messageOf(cause)}`, { cause }));
  const ledger = withLedger(provider);
  try {
    const canvas = new OffscreenCanvas(width, height);
    const renderer = await createRenderer({ canvas, backends: [ledger], samples, pixelRatio });
    const { device } = renderer;
    providers.set(device, ledger);
    try {
      renderer.on('error', fail);
      outcome.capabilities = device.capabilities;
      const draw = () => testCase.draw(renderer);
      if (testCase.needs?.(device.capabilities) ?? true) {
        await draw();
        outcome.picture = await renderer.readPixels();
        await testCase.check?.(outcome.picture);
      } else {
        await expectRefusal(['unsupported', 'limit-exceeded'], draw);
      }
      const held = [...ledger.running.values()].reduce((sum, resources) => sum + resources.size, 0);
      if (held > device.stats.resources)
        fail(`the backend holds ${held} resources, the device ${device.stats.resources}`);
    } finally {
      renderer.dispose();
    }
    const left = [ledger.running.size, device.stats.resources, device.stats.gpuBytes];
    expectEqual(left, [0, 0, 0], 'what outlives the renderer (backends, resources, bytes)');
  } catch (thrown) {
    fail(thrown);
  }
  return outcome;
}
