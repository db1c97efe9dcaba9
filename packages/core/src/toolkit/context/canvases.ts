// One device on several canvases. WebGL ties a context to one, so the others take their pictures as 2D canvases.
import type { Canvas } from '../../device/backend.js';
import { deviceChecks, hiddenCanvases } from '../../device/create-device.js';
import { type Device, gpuOf } from '../../device/device.js';
import { present, readBackTexture } from '../../device/operations.js';
import type { Texture } from '../../device/resources.js';
import { checkPresent } from '../../device/validation/textures.js';
import { Renderer, type RenderOptions } from '../../render/renderer.js';
import type { Scene } from '../../scene/scene.js';
import { anything, instanceOf, options } from '../../support/checks.js';
import { refuse, type TriptychError } from '../../support/errors.js';
import type { Picture } from '../../support/pixels.js';

type Screen = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Numbers the pictures sent to each canvas, so that a slow read-back never covers a later picture. */
const turns = /* @__PURE__ */ new WeakMap<Screen, { sent: number; shown: number }>();

/**
 * Shows an 'rgba8unorm' texture of 1 sample on any canvas of its size, and resolves once it is there. A device that was
 * started without a canvas copies on the GPU, at once. One with a canvas keeps that canvas's picture, and so reads the
 * texture back. While the device is lost, nothing is shown.
 */
export async function presentTo(device: Device, texture: Texture, canvas: Canvas): Promise<void> {
  gpuOf(device).checkAlive();
  deviceChecks().canvas(canvas, 'the canvas to present to');
  if (canvas === device.canvas) return present(device, texture);
  checkPresent(device, texture, canvas);
  const screen = screenOf(canvas);
  if (!canvas.width || !canvas.height || device.state === 'lost') return;
  if (hiddenCanvases.has(device.canvas)) {
    const { width, height } = device.canvas;
    resize(device.canvas, canvas);
    present(device, texture);
    copy(device.canvas, screen);
    // A renderer draws at this size.
    return resize(device.canvas, { width, height });
  }
  const takeTurn = queueFor(screen);
  try {
    const picture = await readBackTexture(device, texture);
    if (takeTurn()) screen.putImageData(imageOf(picture, device.alpha), 0, 0);
  } catch (error) {
    if ((error as TriptychError).code !== 'lost') throw error;
  }
}

/**
 * Draws a scene on any canvas, at that canvas's size. The renderer must have been started without a canvas. Its
 * `readPixels` and `pick` then answer for this picture.
 *
 * The canvas must have a 2D context or none. The frame is made anew whenever the size differs from the last one's.
 */
export function renderTo(
  renderer: Renderer,
  scene: Scene,
  canvas: Canvas,
  settings: Pick<RenderOptions, 'layers' | 'views'> = {},
): void {
  instanceOf(Renderer, 'a Renderer')(renderer, 'the renderer');
  deviceChecks().canvas(canvas, 'the canvas to render to');
  options({ layers: anything, views: anything })(settings, 'renderTo');
  const { device } = renderer;
  if (!hiddenCanvases.has(device.canvas)) {
    refuse('wrong-usage', 'renderTo needs a renderer that was started without a canvas: it would draw over that one');
  }
  const screen = screenOf(canvas);
  const { width, height } = device.canvas;
  resize(device.canvas, canvas);
  try {
    renderer.render(scene, settings);
  } catch (error) {
    resize(device.canvas, { width, height });
    throw error;
  }
  if (canvas.width && canvas.height && device.state === 'ready') copy(device.canvas, screen);
}

function screenOf(canvas: Canvas): Screen {
  const screen = (canvas as OffscreenCanvas).getContext('2d');
  return screen ?? refuse('wrong-usage', 'the canvas has a context of another kind; it must have none, or a 2D one');
}

/** Setting a side reallocates the canvas, even to the same value. */
function resize(canvas: Canvas, { width, height }: Pick<Canvas, 'width' | 'height'>): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}

/** Replaces every pixel, whatever the owner of the 2D context has set for their own drawing. */
function copy(source: Canvas, screen: Screen): void {
  queueFor(screen)();
  screen.save();
  screen.resetTransform();
  Object.assign(screen, { globalCompositeOperation: 'copy', globalAlpha: 1, filter: 'none', shadowColor: '#0000' });
  screen.drawImage(source, 0, 0);
  screen.restore();
}

/** Returns the function that says whether the picture sent now is still newer than what the canvas shows. */
function queueFor(screen: Screen): () => boolean {
  const queue = turns.get(screen) ?? { sent: 0, shown: 0 };
  turns.set(screen, queue);
  const turn = ++queue.sent;
  return () => {
    queue.shown = Math.max(queue.shown, turn);
    return queue.shown === turn;
  };
}

/** Presented colours are premultiplied or opaque, and those of an `ImageData` are straight. */
function imageOf({ width, height, data }: Picture, alpha: boolean): ImageData {
  const bytes = new Uint8ClampedArray(data.buffer, data.byteOffset, data.length);
  for (let at = 0; at < bytes.length; at += 4) {
    if (!alpha) bytes[at + 3] = 255;
    else for (let channel = at; channel < at + 3; channel++) bytes[channel] *= 255 / bytes[at + 3];
  }
  return new ImageData(bytes, width, height);
}
