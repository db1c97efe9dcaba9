import { cases, runCase, standardProviders } from '../../src/index.js';

const chosen = cases.filter(({ name }) => /^(presenting|context: one device)/.test(name));
const outcomes = await Promise.all(chosen.flatMap((each) => standardProviders().map((on) => runCase(each, on))));
postMessage(outcomes.map(({ failures }) => failures.join()));
