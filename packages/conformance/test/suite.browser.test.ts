import { expect, test } from 'vitest';
import { cases, disagreements, runCase, standardProviders } from '../src/index.js';

test('every case has its own name', () => {
  const names = cases.map(({ name }) => name);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

// `npm run test:more` draws on the bare one.
const providers = standardProviders().filter(({ name }) => name !== 'webgl1-bare');

for (const each of cases) {
  test(each.name, async () => {
    const outcomes = await Promise.all(providers.map((provider) => runCase(each, provider)));
    const failures = outcomes.flatMap((outcome) => outcome.failures);
    const problems = [...failures.map(({ message }) => message), ...disagreements(each, outcomes)];
    if (problems.length > 0) throw new Error(problems.join('\n'), { cause: failures[0]?.cause });
  });
}
