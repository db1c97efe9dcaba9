import { type BackendProvider, createRenderer, type Picture, type Renderer, type Scene } from '@triptych/core';
import { messageOf } from '@triptych/core/internal';
import { find } from './dom.js';

/** A size in CSS pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** One backend's third of the page. Where it cannot draw, it shows the reason. */
export class Panel {
  readonly title: string;
  readonly stage: HTMLElement;
  readonly canvas: HTMLCanvasElement;
  readonly #reason: HTMLElement;
  #renderer?: Renderer;

  constructor(title: string, subtitle: string) {
    const figure = document.importNode(find<HTMLTemplateElement>('#panel').content, true);
    this.title = title;
    this.stage = find('.stage', figure);
    this.canvas = find('canvas', figure);
    this.#reason = find('.reason', figure);
    this.canvas.ariaLabel = `The picture on ${title}`;
    find('b', figure).textContent = title;
    find('span', figure).textContent = subtitle;
    find('#panels').append(figure);
  }

  /** Starts the backend, and asks for a redraw whenever it has lost its picture. */
  async start(provider: BackendProvider, redraw: () => void): Promise<void> {
    try {
      // WebGL1 anti-aliases in another way than the others, so equal pixels need one sample. A pixel ratio of 1
      // keeps the lines of a dense grid as fine as the screen allows.
      const options = { canvas: this.canvas, backends: [provider], samples: 1, pixelRatio: 1 } as const;
      this.#renderer = await createRenderer(options);
      this.#renderer.on('lost', redraw);
      this.#renderer.on('restored', redraw);
    } catch (error) {
      this.#reason.textContent = `${this.title} cannot start. ${messageOf(error)}`;
    }
  }

  /** Draws `scene`, and gives the pixels unless this backend has none to show. */
  async draw(scene: Scene, size: Size): Promise<Picture | undefined> {
    if (!this.#renderer) return undefined;
    this.#resize(size);
    try {
      this.#renderer.render(scene);
      const picture = await this.#renderer.readPixels();
      this.#reason.textContent = '';
      return picture;
    } catch (error) {
      this.#reason.textContent = `${this.title} cannot draw. ${messageOf(error)}`;
      return undefined;
    }
  }

  /** One pixel of the canvas is one of the screen, so that the browser does not blur the grid lines. */
  #resize(size: Size): void {
    for (const side of ['width', 'height'] as const) {
      const pixels = Math.floor(size[side] * devicePixelRatio);
      if (this.canvas[side] !== pixels) this.canvas[side] = pixels;
      this.canvas.style[side] = `${pixels / devicePixelRatio}px`;
    }
  }
}
