import type { attributeCalls } from '../calls/attributes.js';
import type { enableCalls } from '../calls/enable.js';
import type { matrixCalls } from '../calls/matrices.js';
import type { queryCalls } from '../calls/queries/queries.js';
import type { evaluatorCalls } from '../evaluators/evaluator-calls.js';
import type { CallsOf } from '../family.js';
import type { vertexCalls } from '../vertices/vertex-calls.js';

/** The calls of OpenGL that GLU is written in. As in C, it has no other way in, so lists and selection just work. */
export type Below = CallsOf<
  [
    typeof attributeCalls,
    typeof enableCalls,
    typeof matrixCalls,
    typeof queryCalls,
    typeof evaluatorCalls,
    typeof vertexCalls,
  ]
>;
