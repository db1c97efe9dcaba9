import { expect, test } from 'vitest';
import { cases, disagreements, runCase, standardProviders } from '../src/index.js';

test('every case has its own name', () => {
  const names = cases.map(({ name }) => name);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

// Hiding WebGL1's extensions costs a quarter of the time. These cases repeat others in all that it touches, so only
// `triptych conform` runs them that way.
const REPEATS = /\(large entities\)$|as Mesa: random/;
const providersFor = ({ name }) =>
  standardProviders().filter((each) => each.name !== 'webgl1-bare' || !REPEATS.test(name));

for (const each of cases) {
  test(each.name, async () => {
    const outcomes = await Promise.all(providersFor(each).map((provider) => runCase(each, provider)));
    const failures = outcomes.flatMap((outcome) => outcome.failures);
    const problems = [...failures.map(({ message }) => message), ...disagreements(each, outcomes)];
    if (problems.length > 0) throw new Error(problems.join('\n'), { cause: failures[0]?.cause });
  });
}
