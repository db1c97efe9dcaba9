import type { Scene } from '@triptych/core';
import { type Mount, mount } from '@triptych/view';
import { chosenBackends } from './backends.js';

/** Shows a line under the canvas. */
function say(text: string): void {
  (document.querySelector('body > output') as HTMLOutputElement).value = text;
}

/** Runs an example on the page's canvas, and shows the name of the backend that it returns, or its error. */
export function runExample(example: (canvas: HTMLCanvasElement) => Promise<string>): void {
  example(document.querySelector('canvas') as HTMLCanvasElement).then(
    (backend) => say(`Drawn by ${backend}`),
    (error: Error) => say(error.message),
  );
}

/** Mounts a scene in the page's view, and shows the name of its backend, or its error. */
export function mountExample(scene: Scene): Mount {
  const view = mount(document.querySelector('.view') as HTMLElement, { scene, backends: chosenBackends(), samples: 4 });
  view.on('start', ({ backend }) => say(`Drawn by ${backend}`));
  view.on('error', ({ message }) => say(message));
  return view;
}
