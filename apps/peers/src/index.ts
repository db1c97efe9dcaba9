import { babylonContenders } from './babylon/contenders.js';
import { bareContenders } from './bare.js';
import { threeContenders } from './three/contenders.js';

/** What `npm run bench` measures beside Triptych's backends. */
export default [...threeContenders, ...babylonContenders, ...bareContenders];
