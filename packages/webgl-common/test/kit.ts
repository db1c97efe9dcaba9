// The backends depend on this package, so its tests reach them by path.
import { createDevice, createTexture, present, writeTexture } from '@triptych/core';
import { expect, onTestFinished } from 'vitest';
import * as one from '../../backend-webgl1/src/index.js';
import * as two from '../../backend-webgl2/src/index.js';

export const SIZE = 16;
export const RED = [255, 0, 0, 255];
export const GREEN = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];
export const BLACK = [0, 0, 0, 255];

/** Each backend, with the extensions that are hidden from it. */
export const VERSIONS = [
  { name: 'webgl1', provider: one.webgl1, native: one.nativeContext },
  { name: 'webgl2', provider: two.webgl2, native: two.nativeContext },
];
export const VARIANTS = [
  ...VERSIONS,
  { ...VERSIONS[0], name: 'webgl1 without extensions', hidden: /^(?!WEBGL_lose_context)/ },
  { ...VERSIONS[1], name: 'webgl2 without clip control', hidden: /EXT_clip_control/ },
];

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
export const newCanvas = () => Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
export const nextEvent = (device, name) => new Promise((resolve) => device.on(name, resolve));

/** Starts a device that is disposed with the test, which fails on any error that it has not taken from `errors`. */
export async function start({ provider, hidden }, { canvas = newCanvas(), ...options } = {}) {
  if (hidden) hideExtensions(canvas, hidden);
  const device = await createDevice({ canvas, backends: [provider()], ...options });
  const errors = [];
  device.on('error', (error) => errors.push(error));
  onTestFinished(() => {
    device.dispose();
    expect(errors).toEqual([]);
  });
  return Object.assign(device, { errors });
}

function hideExtensions(canvas, hidden) {
  canvas.getContext = (...parameters) => {
    const gl = HTMLCanvasElement.prototype.getContext.apply(canvas, parameters);
    const { getExtension } = Object.getPrototypeOf(gl);
    gl.getExtension = (name) => (hidden.test(name) ? null : getExtension.call(gl, name));
    return gl;
  };
}

/** A texture of the canvas's size, whose top half is `top` and whose bottom half is `bottom`. */
export function halves(device, top, bottom) {
  const texture = createTexture(device, { width: SIZE, height: SIZE });
  const texels = Array.from({ length: SIZE * SIZE }, (_, i) => (i < (SIZE * SIZE) / 2 ? top : bottom));
  writeTexture(device, texture, new Uint8Array(texels.flat()));
  return texture;
}

export function pixelAt({ data, width }, x, y) {
  return [...data.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
}

/** Presents `texture`, and returns the colours that the canvas shows at its top and at its bottom. */
export function shown(device, texture) {
  present(device, texture);
  const context = new OffscreenCanvas(SIZE, SIZE).getContext('2d', { willReadFrequently: true });
  context.drawImage(device.canvas, 0, 0, SIZE, SIZE);
  const picture = context.getImageData(0, 0, SIZE, SIZE);
  return [pixelAt(picture, 0, 0), pixelAt(picture, SIZE - 1, SIZE - 1)];
}

/** The calls made on `gl` during `action`, each as its name and its arguments. */
export function callsDuring(gl, action) {
  const calls = [];
  const prototype = Object.getPrototypeOf(gl);
  const names = Object.keys(prototype).filter((name) => typeof gl[name] === 'function' && !Object.hasOwn(gl, name));
  for (const name of names) {
    gl[name] = (...parameters) => {
      calls.push([name, ...parameters]);
      return prototype[name].apply(gl, parameters);
    };
  }
  action();
  for (const name of names) delete gl[name];
  return calls;
}
