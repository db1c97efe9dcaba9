import { type BackendProvider, type Renderer, Scene } from '@triptych/core';
import { check, messageOf, refuse } from '@triptych/core/internal';
import type { Case } from '../case.js';
import { disagreements, isBlank } from '../run/agreement.js';
import { caseCheck } from '../run/modules.js';
import { BACKEND_NAMES, STANDARD_NAMES, standardProviders } from '../run/providers.js';
import { type Drawable, type Outcome, runCase } from '../run/run-case.js';
import { holdToBaseline } from './baseline.js';
import { leavePictures, type NamedPicture } from './failure-pictures.js';

/** How `toDrawAlike` draws and compares. What is given here overrides a case's own. A scene is 512 by 512 by default. */
export interface DrawAlikeOptions extends Pick<Case, 'width' | 'height' | 'samples' | 'pixelRatio' | 'inexact'> {
  /** Default: 'webgpu', 'webgl2' and 'webgl1'. One that does not start is an error. */
  readonly backends?: readonly (BackendProvider | 'webgpu' | 'webgl2' | 'webgl1' | 'webgl1-bare')[];
  /**
   * A PNG file, relative to the test's, that the first backend must match. It is written as Vitest's snapshots are.
   *
   * A missing one is written, except in CI, and `vitest --update` replaces one; nothing is written if the backends
   * disagree. Translucent pixels are compared after premultiplying. The file's text chunks hold the adapter and the
   * drawing revision. If either differs, the neighbourhood measure applies, and another revision also prints a warning.
   */
  readonly baseline?: string;
}

/**
 * The matcher, for Vitest's browser mode. Register it with `expect.extend({ toDrawAlike })`.
 *
 * It takes a `Scene` or a case. It fails if the backends disagree, a case's `check` fails, or a picture with no `check`
 * is blank. A backend that does not start is an error, under `.not` too. A failure leaves each picture, and a heat map
 * of each that differs from the first, in `__screenshots__/TEST_FILE/` beside the test.
 */
export async function toDrawAlike(
  this: {
    readonly isNot: boolean;
    readonly testPath?: string | undefined;
    readonly currentTestName?: string | undefined;
  },
  received: unknown,
  options: DrawAlikeOptions = {},
): Promise<{ pass: boolean; message(): string }> {
  if (typeof OffscreenCanvas === 'undefined') {
    refuse('no-backend', "toDrawAlike needs a browser. Run this test in Vitest's browser mode.");
  }
  checkOptions(options);
  const { backends = BACKEND_NAMES, baseline, ...overrides } = options;
  const testCase = caseOf(received, overrides);
  if (backends.length < (baseline || testCase.check ? 1 : 2)) {
    refuse('invalid-value', 'toDrawAlike has nothing to compare. Give it two backends, or one and a baseline.');
  }

  const outcomes: Outcome[] = [];
  for (const backend of backends) outcomes.push(await drawOn(backend, testCase));
  const problems = [
    ...outcomes.flatMap(({ failures }) => failures.map(messageOf)),
    ...disagreements(testCase, outcomes),
  ];
  const drawn = outcomes.flatMap(({ backend, capabilities, picture }) =>
    capabilities && picture ? { backend, adapter: capabilities.adapter, picture } : [],
  );
  if (!drawn.length && !problems.length) problems.push('every backend lacks what the case needs');
  if (drawn.length && !testCase.check && drawn.every(({ picture }) => isBlank(picture))) {
    problems.push('the picture is blank on every backend');
  }
  const { isNot, testPath = '', currentTestName = testCase.name } = this;
  const pictures = drawn.map(({ backend, picture }): NamedPicture => [backend, picture]);
  if (baseline && drawn.length) {
    const trusted = !problems.length && !isNot;
    const { inexact } = testCase;
    const { problem, reference } = await holdToBaseline(drawn[0], { name: baseline, testPath, inexact, trusted });
    if (problem) problems.push(problem);
    if (reference) pictures.push(['baseline', reference]);
  }
  const files = problems.length && !isNot ? await leavePictures(pictures, testPath, currentTestName) : [];

  const names = outcomes.map(({ backend }) => backend).join(', ');
  const expected = `expected ${check.show(testCase.name)} ${isNot ? 'not ' : ''}to draw alike on ${names}`;
  return { pass: problems.length === 0, message: () => [expected, ...problems, ...files].join('\n  ') };
}

function checkOptions(options: DrawAlikeOptions): void {
  const { anything, listOf, satisfying } = check;
  const backend = satisfying(
    `a backend provider or one of ${STANDARD_NAMES.join(', ')}`,
    (value) =>
      STANDARD_NAMES.includes(value as string) || typeof (value as BackendProvider | null)?.start === 'function',
  );
  const baseline = satisfying('the path of a .png file', (value) => typeof value === 'string' && /\.png$/i.test(value));
  // These are checked as part of the case.
  const drawing = { width: anything, height: anything, samples: anything, pixelRatio: anything, inexact: anything };
  check.options<DrawAlikeOptions>({ ...drawing, backends: listOf(backend), baseline })(options, 'options');
}

function caseOf(received: unknown, overrides: DrawAlikeOptions): Drawable {
  const own =
    received instanceof Scene
      ? { name: 'the scene', width: 512, height: 512, draw: (renderer: Renderer) => void renderer.render(received) }
      : (received as Drawable | null);
  if (typeof own?.draw !== 'function') check.reject(received, 'what is drawn', 'a Scene or a case, { name, draw }');
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined);
  const testCase = { ...own, ...Object.fromEntries(given) };
  caseCheck()(testCase, 'case');
  return testCase;
}

/** A missing backend throws, so that it fails a test that uses `.not` too. */
async function drawOn(backend: BackendProvider | string, testCase: Drawable): Promise<Outcome> {
  const provider = standardProviders().find(({ name }) => name === backend) ?? (backend as BackendProvider);
  const outcome = await runCase(testCase, provider);
  if (outcome.capabilities) return outcome;
  return refuse('no-backend', `toDrawAlike could not start ${messageOf(outcome.failures[0])}`);
}
