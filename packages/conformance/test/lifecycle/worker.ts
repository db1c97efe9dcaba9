import { cases, runCase, standardProviders } from '../../src/index.js';

const chosen = cases.filter(({ name }) => /^(presenting|context: one device)/.test(name));
const outcomes = [];
// One case at a time, because a worker keeps only four WebGL contexts.
for (const each of chosen) outcomes.push(...(await Promise.all(standardProviders().map((on) => runCase(each, on)))));
postMessage(outcomes.map(({ failures }) => failures.join()));
