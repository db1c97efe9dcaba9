import type { Color } from '@triptych/core';
import { check, checkColor } from '@triptych/core/internal';
import { type OverlayOptions, overlayChecks } from '../options.js';

/** Options of {@link Relief}. Lengths are in pixels, times the renderer's pixel ratio. */
export interface ReliefOptions extends Pick<OverlayOptions, 'visible' | 'layer'> {
  /** How much ambient occlusion darkens hollows, from 0 to 1. Default: 0.7. */
  readonly occlusion?: number;
  /** How far it looks for what hides the sky, from 1 to 128. Default: 24. */
  readonly radius?: number;
  /** The width of the lines at silhouettes and creases, up to 8. 0 draws none. Default: 1. */
  readonly outline?: number;
  /** Default: nearly black. */
  readonly outlineColor?: Color;
  /** Faces that meet at more than this, in degrees, get a line. 180 leaves only silhouettes. Default: 35. */
  readonly creaseAngle?: number;
}

/** The checks of {@link ReliefOptions}. */
export function reliefChecks(): check.Checks<ReliefOptions> {
  const { visible, layer } = overlayChecks();
  return {
    occlusion: check.between(0, 1),
    radius: check.between(1, 128),
    outline: check.between(0, 8),
    outlineColor: checkColor,
    creaseAngle: check.between(0, 180),
    visible,
    layer,
  };
}
