import { BACKENDS, type BackendName } from '@triptych/conformance/internal';
import type { Scene } from '@triptych/core';
import { Controls, type FrameStats, type Mount, mount } from '@triptych/view';
import { find } from '../dom.js';
import { counted, messageOf } from '../words.js';
import { CAPTIONS } from './backends.js';

/** One picture of the scene, with its backend's name and statistics. Where it cannot draw, it shows the reason. */
export class Pane {
  readonly view: Mount;
  readonly controls: Controls;
  /** The backend that runs, or else the one that was asked for. */
  backend: BackendName;
  readonly #figure = find('figure', document.importNode(find<HTMLTemplateElement>('#pane').content, true));

  /** The first of `backends` that starts is used. */
  constructor(scene: Scene, backends: readonly BackendName[], samples: 1 | 4) {
    find('#stage').append(this.#figure);
    const providers = backends.map((name) => BACKENDS[name]());
    this.view = mount(find('.picture', this.#figure), { scene, backends: providers, samples });
    this.controls = new Controls(this.view);
    this.backend = backends[0];
    this.#introduce();

    this.view.on('start', (renderer) => {
      this.backend = renderer.backend as BackendName;
      this.#introduce();
    });
    this.view.on('frame', (stats) => {
      this.#write('.reason', '');
      this.#write('.stats', inWords(stats));
    });
    for (const event of ['error', 'lost'] as const) {
      this.view.on(event, (error) => {
        this.#write('.reason', `${this.title} cannot ${this.view.renderer ? 'draw' : 'start'}. ${messageOf(error)}`);
      });
    }
  }

  /** The backend's name, as people write it. */
  get title(): string {
    return CAPTIONS[this.backend].title;
  }

  /** Whether the canvas holds a picture of the scene. */
  get isDrawn(): boolean {
    return this.view.renderer !== null && this.view.size.height > 0 && !find('.reason', this.#figure).textContent;
  }

  /** Draws a box or a lasso over the picture. No corners take it away. */
  outline(corners: readonly (readonly number[])[]): void {
    find('polygon', this.#figure).setAttribute('points', corners.join(' '));
  }

  /** Frees the renderer, and leaves the page. */
  dispose(): void {
    this.view.dispose();
    this.#figure.remove();
  }

  #introduce(): void {
    this.#write('b', this.title);
    this.#write('span', CAPTIONS[this.backend].note);
  }

  #write(selector: string, text: string): void {
    find(selector, this.#figure).textContent = text;
  }
}

function inWords({ cpuTime, drawCalls, gpuBytes }: FrameStats): string {
  return `${cpuTime.toFixed(1)} ms CPU · ${counted(drawCalls, 'draw call')} · ${(gpuBytes / 1e6).toFixed(1)} MB`;
}
