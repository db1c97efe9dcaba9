import { type Picture, type Rectangle, readBackTexture } from '@triptych/core';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { shapeOf } from '../images/client-image.js';
import { checkWhole, invalidOperation } from '../images/faults.js';
import { pixelFormatOf } from '../images/formats.js';
import { partOfFrame, withResolved } from '../images/frame.js';
import { colorsOf, type ImageDestination, pack, writerOf } from '../images/pack.js';
import { FULL_DEPTH, probe } from './probe.js';

const ASPECTS: Record<number, 'depth' | 'stencil' | undefined> = {
  [GL.GL_DEPTH_COMPONENT]: 'depth',
  [GL.GL_STENCIL_INDEX]: 'stencil',
};

/** Starts to read a rectangle of the window. Pixels outside the window are left as they are. */
export function readPixels(
  context: Context,
  area: Rectangle,
  format: number,
  type: number,
  destination: ImageDestination,
): Promise<void> | undefined {
  const { renderer, state, pixelStore } = context;
  const { device } = renderer;
  const aspect = ASPECTS[format];
  checkWhole({ x: area.x, y: area.y }, -Infinity);
  if (format === GL.GL_COLOR_INDEX) invalidOperation('the frame holds colours, not indices');
  const shape = shapeOf(area.width, area.height, pixelFormatOf(aspect ? GL.GL_RED : format, type), pixelStore.pack);
  const writer = writerOf(context, shape, destination);
  const part = partOfFrame(context, area);
  if (!part) return undefined;
  const transfer = { scale: [...state.pixel.scale], bias: [...state.pixel.bias] };
  const store = ({ width, height, data }: Picture) => {
    const byteAt = (x: number, y: number, channel: number) => data[4 * ((height - 1 - y) * width + x) + channel];
    const values = {
      color: colorsOf(byteAt, transfer),
      depth: (x: number, y: number) =>
        ((byteAt(x, y, 0) << 16) | (byteAt(x, y, 1) << 8) | byteAt(x, y, 2)) / FULL_DEPTH,
      stencil: (x: number, y: number) => byteAt(x, y, 2) & (type === GL.GL_BYTE ? 127 : 255),
    };
    const patch = { x: part.x, y: part.y, width, height, valueAt: values[aspect ?? 'color'] };
    writer((image) => pack(image, patch, aspect !== 'stencil'));
  };
  const frame = renderer.frame();
  const reading = aspect
    ? probe(device, frame, aspect, part.region)
    : withResolved(device, frame.color, (color) => readBackTexture(device, color, part.region));
  return reading.then(store);
}
