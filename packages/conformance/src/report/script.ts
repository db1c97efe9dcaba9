/** The page's filter and zoom. Its source is copied into the page, so it may use nothing from outside itself. */
export function startPage(): void {
  /** The zoom shows this many pixels on each side of the chosen one. */
  const REACH = 6;
  const SCALE = 12;
  const STEPS: Record<string, number[]> = { Left: [-1, 0], Right: [1, 0], Up: [0, -1], Down: [0, 1] };
  const panel = document.querySelector('aside') as HTMLElement;
  const filter = document.querySelector('input') as HTMLInputElement;
  let spot = [0, 0];

  function lensOn(image: HTMLImageElement): HTMLElement {
    const [x, y] = spot;
    const side = 2 * REACH + 1;
    const canvas = Object.assign(document.createElement('canvas'), { width: side * SCALE, height: side * SCALE });
    const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
    context.imageSmoothingEnabled = false;
    context.drawImage(image, x - REACH, y - REACH, side, side, 0, 0, canvas.width, canvas.height);
    const { data } = context.getImageData(canvas.width / 2, canvas.height / 2, 1, 1);
    for (const [ring, color] of ['white', 'black'].entries()) {
      const corner = REACH * SCALE - ring - 0.5;
      context.strokeStyle = color;
      context.strokeRect(corner, corner, canvas.width - 2 * corner, canvas.width - 2 * corner);
    }
    // A canvas premultiplies, which rounds the colour of a pixel that is not opaque.
    const value = image.dataset.worst ? `at ${x}, ${y}` : `${data[3] < 255 ? '≈ ' : ''}${data.join(' ')}`;
    const lens = document.createElement('figure');
    lens.append(canvas, Object.assign(document.createElement('figcaption'), { textContent: `${image.alt}\n${value}` }));
    return lens;
  }

  /** Shows the same pixel of all the case's pictures. */
  function zoom(image: HTMLImageElement, to: number[]): void {
    const size = [image.naturalWidth, image.naturalHeight];
    spot = to.map((value, axis) => Math.max(0, Math.min(Math.floor(value), size[axis] - 1)));
    const heading = Object.assign(document.createElement('b'), { textContent: `Pixel ${spot.join(', ')}` });
    panel.replaceChildren(heading, ...Array.from(image.closest('.figures')?.querySelectorAll('img') ?? [], lensOn));
    panel.hidden = false;
    panel.classList.toggle('above', image.getBoundingClientRect().bottom > innerHeight - panel.offsetHeight);
  }

  function follow({ target, clientX, clientY }: MouseEvent): void {
    panel.hidden = true;
    if (!(target instanceof HTMLImageElement)) return;
    const { left, top, width, height } = target.getBoundingClientRect();
    target.focus({ preventScroll: true });
    zoom(target, [((clientX - left) * target.naturalWidth) / width, ((clientY - top) * target.naturalHeight) / height]);
  }

  // A finger that moves is scrolling, so only its tap zooms.
  addEventListener('pointermove', (event) => event.pointerType === 'touch' || follow(event));
  document.documentElement.addEventListener('click', follow);
  addEventListener('focusin', ({ target }) => {
    panel.hidden = true;
    if (!(target instanceof HTMLImageElement)) return;
    zoom(target, target.dataset.worst?.split(' ').map(Number) ?? [target.naturalWidth / 2, target.naturalHeight / 2]);
  });
  addEventListener('keydown', (event) => {
    const step = STEPS[event.key.replace('Arrow', '')];
    if (event.key === 'Escape') panel.hidden = true;
    if (!step || panel.hidden || !(event.target instanceof HTMLImageElement)) return;
    event.preventDefault();
    zoom(event.target, [spot[0] + step[0], spot[1] + step[1]]);
  });
  filter.addEventListener('input', () => {
    for (const section of document.querySelectorAll('details')) {
      section.hidden = !section.querySelector('.name')?.textContent?.toLowerCase().includes(filter.value.toLowerCase());
    }
  });
}
