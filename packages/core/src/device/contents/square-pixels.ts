import type { ImageSource } from '../backend.js';

/**
 * An image that every backend uploads at its stated size. Of a video whose pixels are not square, WebGPU uploads what
 * is displayed and WebGL what is stored, so such a frame is stretched on a canvas first.
 */
export function withSquarePixels(source: ImageSource, width: number, height: number): ImageSource {
  const stored = storedArea(source);
  return !stored || (stored.width === width && stored.height === height)
    ? source
    : drawnOnCanvas(source, width, height);
}

/** An image as a canvas of the given size. */
export function drawnOnCanvas(source: ImageSource, width: number, height: number): OffscreenCanvas {
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d')?.drawImage(source, 0, 0, width, height);
  return canvas;
}

function storedArea(source: ImageSource): DOMRectReadOnly | null {
  if ('visibleRect' in source) return source.visibleRect;
  if (!('videoWidth' in source)) return null;
  try {
    const frame = new VideoFrame(source, { timestamp: 0 });
    const { visibleRect } = frame;
    frame.close();
    return visibleRect;
  } catch {
    // The browser has no VideoFrame, or the video has no frame that we may look at. The upload decides.
    return null;
  }
}
