export type { Case } from './case.js';
export { cases } from './cases/index.js';
export { expectCount, expectEqual, expectPixel, expectRefusal } from './expect.js';
export { disagreements } from './run/agreement.js';
export { standardProviders } from './run/providers.js';
export { type Outcome, runCase } from './run/run-case.js';
