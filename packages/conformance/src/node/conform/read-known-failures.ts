import { check } from '@triptych/core/internal';
import { BROWSER_FAMILIES, type KnownFailure } from '../../judging/known-failures.js';
import { readDocument } from './documents.js';

/** Reads a user's list of known failures. */
export async function readKnownFailures(file: string): Promise<readonly KnownFailure[]> {
  const failure = check.options<KnownFailure>(
    {
      case: check.text,
      reason: check.satisfying('a reason, in words', (value) => typeof value === 'string' && value.trim() !== ''),
      backends: check.listOf(check.text),
      driver: check.oneOf(['swiftshader', 'llvmpipe', 'gpu']),
      browser: check.oneOf(BROWSER_FAMILIES),
    },
    ['case', 'reason'],
  );
  const { failures } = await readDocument<{ failures: KnownFailure[] }>(file, {
    title: 'a list of known failures',
    version: 1,
    check: check.options({ version: check.anything, failures: check.listOf(failure) }, ['failures']),
    remedy: 'Write { "version": 1, "failures": [{ "case": NAME, "reason": WHY }] }.',
  });
  return failures;
}
