import type { Immediate } from '../vertices/immediate.js';
import type { VertexContext } from '../vertices/vertex-context.js';

/** What display lists replay their vertices into. */
export interface ListContext extends VertexContext {
  readonly immediate: Immediate;
}
