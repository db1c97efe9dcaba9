import { type Rectangle, readBackTexture, type Texture } from '@triptych/core';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { checkWhole, invalidOperation, leftOut } from '../faults.js';
import { shapeOf } from '../images/client-image.js';
import { pixelFormatOf } from '../images/formats.js';
import { partOfFrame, withResolved } from '../images/frame.js';
import { colorsOf, type ImageDestination, type Patch, pack, writerOf } from '../images/pack.js';
import { withProbe } from '../images/probe.js';
import { depthThrough, stencilThrough, transferOf } from '../images/transfer.js';
import { baseFormatOf } from '../textures/internal-formats.js';
import { fromDevice, readerOf } from '../textures/texels.js';

/** Starts to read a rectangle of the window. Pixels outside the window are left as they are. */
export function readPixels(
  context: Context,
  area: Rectangle,
  format: number,
  type: number,
  destination: ImageDestination,
): Promise<void> | undefined {
  const { renderer, framebuffers, pixelStore } = context;
  const { device } = renderer;
  checkWhole({ x: area.x, y: area.y }, -Infinity);
  const pixelFormat = pixelFormatOf(format, type);
  const { aspect: asked } = pixelFormat;
  if (asked === 'index' || asked === 'integer') invalidOperation('the frame holds colours, not indices or integers');
  if (type === GL.GL_BITMAP) leftOut('glReadPixels as GL_BITMAP');
  const writer = writerOf(context, shapeOf(area.width, area.height, pixelFormat, pixelStore.pack), destination);
  const aspects = asked === 'depth-stencil' ? (['depth', 'stencil'] as const) : [asked];
  const part = aspects.map((aspect) => partOfFrame(framebuffers.source(aspect), area))[0];
  if (!part) return undefined;
  const { source, region } = part;
  const transfer = transferOf(context);

  const readings = aspects.map(async (aspect): Promise<Patch['valueAt']> => {
    const read = (texture: Texture) => readBackTexture(device, texture, aspect === 'color' ? region : {});
    const picture = await (aspect === 'color'
      ? withResolved(device, source, read)
      : withProbe(device, source, aspect, region, read));
    const isFloat = source.format === 'rgba16float';
    const base = baseFormatOf(aspect === 'depth' ? GL.GL_DEPTH_COMPONENT : isFloat ? GL.GL_RGBA32F : GL.GL_RGBA);
    const topFirst = readerOf(fromDevice(picture, base), base);
    const channelAt = (x: number, y: number, channel: number) => topFirst(x, region.height - 1 - y, channel);
    if (aspect === 'color')
      return colorsOf(channelAt, transfer, isFloat && (type === GL.GL_FLOAT || type === GL.GL_HALF_FLOAT));
    if (aspect === 'depth') return (x, y) => depthThrough(channelAt(x, y, 0), transfer);
    const stencilAt = (x: number, y: number) => stencilThrough(Math.round(255 * channelAt(x, y, 2)), transfer);
    return asked === 'stencil'
      ? (x, y) => stencilAt(x, y) & (type === GL.GL_BYTE ? 127 : -1)
      : (x, y) => (stencilAt(x, y) & 255) / 255;
  });
  return Promise.all(readings).then(([first, second]) => {
    const valueAt: Patch['valueAt'] = second ? (x, y, channel) => (channel ? second : first)(x, y, channel) : first;
    writer((image) => pack(image, { ...region, x: part.x, y: part.y, valueAt }, asked !== 'stencil'));
  });
}
