import { type Geometry, RESTARTS_STIPPLE } from '../../vertices/geometry.js';

/**
 * The stipple's counter at the start of each segment, or undefined if each starts afresh. It depends on the view, so
 * the shader, which sees one segment, cannot know it. `toClip` leads to the whole frame.
 */
export function phasesOf(
  { position, indices, flags, primitiveCount }: Geometry,
  toClip: ArrayLike<number>,
  frame: { readonly width: number; readonly height: number },
  period: number,
  smooth: boolean,
): Uint16Array | undefined {
  if (flags.subarray(1, primitiveCount).every((flag) => flag & RESTARTS_STIPPLE)) return undefined;
  const clip = (vertex: number, row: number) => {
    let sum = 0;
    for (let i = 0; i < 4; i++) sum += toClip[4 * i + row] * position[4 * vertex + i];
    return sum;
  };
  const phases = new Uint16Array(primitiveCount);
  for (let segment = 1; segment < primitiveCount; segment++) {
    if (flags[segment] & RESTARTS_STIPPLE) continue;
    const [end, start] = [indices[2 * segment - 2], indices[2 * segment - 1]];
    const [endW, startW] = [clip(end, 3), clip(start, 3)];
    const across = Math.abs(clip(end, 0) / endW - clip(start, 0) / startW) * (frame.width / 2);
    const up = Math.abs(clip(end, 1) / endW - clip(start, 1) / startW) * (frame.height / 2);
    // Mesa rounds each length up. The margin keeps a whole length from being rounded up by its error.
    const pixels = Math.ceil((smooth ? Math.hypot(across, up) : Math.max(across, up)) - 1e-3);
    phases[segment] = (phases[segment - 1] + pixels) % period;
  }
  return phases;
}
