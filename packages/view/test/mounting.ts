import { webgl2 } from '@triptych/backend-webgl2';
import { RenderableEntity, Scene } from '@triptych/core';
import { expect, onTestFinished } from 'vitest';
import { Controls, mount } from '../src/index.js';

export const SQUARE = [-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0];

/** A red square that covers the middle of the default camera's view. */
export const square = (options = {}) =>
  new RenderableEntity({ primitive: 'quads', positions: [...SQUARE], color: [1, 0, 0], lighting: false, ...options });

/** Mounts a scene in a new element of 120 by 80, and records its frames and errors. */
export function mounted(members, options = {}) {
  const element = document.body.appendChild(document.createElement('div'));
  element.style.cssText = 'width:120px;height:80px;margin:7px';
  const scene = new Scene();
  scene.add(...members);
  const view = mount(element, { scene, backends: [webgl2()], ...options });
  const [frames, errors] = [[], []];
  view.on('frame', (stats) => frames.push(stats));
  view.on('error', (error) => errors.push(error));
  onTestFinished(() => {
    view.dispose();
    element.remove();
  });
  return { element, scene, camera: scene.camera, view, frames, errors };
}

/** Long enough for a change to be drawn, and for a loop to show. */
export async function settled() {
  for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame);
}

export async function colorAt(view, x = 60, y = 40) {
  const { data, width } = await view.renderer.readPixels();
  return [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
}

/** A mount with controls, and `send`, which resolves once an event has had its effect. */
export async function controlled(members, options = {}, mountOptions = {}) {
  const all = mounted(members, mountOptions);
  const controls = new Controls(all.view, options);
  await all.view.ready;
  async function send(type, [x, y], init = {}) {
    const { left, top } = all.view.surface.getBoundingClientRect();
    const Kind = { wheel: WheelEvent, keydown: KeyboardEvent }[type] ?? PointerEvent;
    const event = new Kind(type, { clientX: left + x, clientY: top + y, cancelable: true, ...init });
    all.view.surface.dispatchEvent(event);
    await new Promise((resolve) => setTimeout(resolve));
    all.view.flush();
    return event.defaultPrevented;
  }
  async function drag(from, to, init = {}) {
    await send('pointerdown', from, init);
    await send('pointermove', to, init);
    await send('pointerup', to, init);
  }
  const key = (key, init = {}) => send('keydown', [0, 0], { key, ...init });
  const shown = (point) => all.camera.project(point, all.view.size).slice(0, 2);
  return { ...all, controls, send, drag, key, shown };
}

export const close = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));
