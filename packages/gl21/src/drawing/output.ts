import type { Target } from '../framebuffers/target.js';
import type { Blending } from './pipeline/blending.js';

/** Where the fragments of one pass over a geometry go. */
export interface Output {
  readonly target: Target;
  readonly blending: Blending;
  /** Default: the state's. */
  readonly colorMask?: readonly [boolean, boolean, boolean, boolean];
  /** Whether it tests depth and stencil without changing them, because another pass follows. */
  readonly isTrial?: boolean;
}

/** The colour mask that writes everything. */
export const ALL_COLORS = [true, true, true, true] as const;

/** An output as one for each of its colour attachments. Only the last may change depth and stencil. */
export function singly(output: Output): Output[] {
  const { target } = output;
  const last = target.colors.length - 1;
  if (!last) return [output];
  return target.colors.map((color, i) => ({
    ...output,
    target: { ...target, colors: [color], outputs: [target.outputs[i]] },
    isTrial: output.isTrial || i < last,
  }));
}
