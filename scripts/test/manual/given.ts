// What the manual's examples take for granted. Each page gets its own.
import * as T from 'triptych';
import { readDataset } from 'triptych/formats';
import { webgpu } from 'triptych/webgpu';
import { gridPro, plot3d, solution, whiteDds } from './files.js';

let page: ReturnType<typeof make> | undefined;
const cleanups: (() => void)[] = [];

/** The present page's things, made on first use. */
export function given() {
  page ??= make();
  return page;
}

/** Frees the present page's things. */
export function turnPage(): void {
  for (const cleanup of cleanups.splice(0).reverse()) cleanup();
  page = undefined;
}

function newCanvas(): HTMLCanvasElement {
  return Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
}

function newElement(): HTMLElement {
  const element = document.body.appendChild(document.createElement('div'));
  element.style.cssText = 'width: 200px; height: 150px';
  return element;
}

function fileInput(name: string, bytes: Uint8Array<ArrayBuffer>): HTMLInputElement {
  const chosen = new DataTransfer();
  chosen.items.add(new File([bytes], name));
  return Object.assign(document.createElement('input'), { type: 'file', files: chosen.files });
}

function unwritten(): never {
  throw new Error('The reader writes this function, so an example that calls it cannot run.');
}

async function make() {
  const backends = [webgpu()];
  const renderer = await T.createRenderer({ canvas: newCanvas(), backends });
  cleanups.push(() => renderer.dispose());
  const indices = Array.from({ length: 12 }, (_, index) => index);
  const positions = Float64Array.from(indices.flatMap((i) => [Math.cos(i / 2), Math.sin(i / 2), 0]));
  const disc = () => new T.RenderableEntity({ primitive: 'triangle-fan', positions });
  const entity = disc();
  const scene = new T.Scene();
  scene.add(entity);
  renderer.render(scene);
  const image = new ImageData(2, 2);
  const identity = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
  const layouts: T.VertexLayout[] = [{ stride: 12, attributes: { position: { format: 'float32x3' } } }];

  return {
    // A canvas keeps the first API that uses it, so each example has a new one.
    get canvas() {
      return newCanvas();
    },
    get element() {
      return newElement();
    },
    overview: newCanvas(),
    detail: newCanvas(),
    thumbnail: newCanvas(),
    signal: new AbortController().signal,
    // The page stands in for its worker, so both halves of an example run.
    worker: { postMessage: (message: unknown, transfer: Transferable[]) => postMessage(message, { transfer }) },

    backends,
    renderer,
    scene,
    entity,
    corners: disc(),
    top: new T.Camera({ eye: [0, 5, 0], up: [0, 0, -1] }),
    colorMap: new T.ColorMap({ range: [0, 200] }),
    positions,
    indices,
    scalars: indices.map((index) => 2 ** index),
    corner: 1,
    x: 0,
    y: 0,
    z: 0,
    wingScene: () => scene,
    drawTheRest: (_: unknown) => {},

    device: renderer.device,
    texture: T.createTexture(renderer.device, { width: 64, height: 64 }),
    layouts,
    toClip: identity,
    size: 48,
    computeVertices: () => new Float32Array(12),
    image,
    openMyApi: unwritten as () => Promise<{ onLost: unknown; onOutOfMemory: unknown }>,
    createBackend: unwritten as (gpu: unknown, canvas: T.Canvas, alpha: boolean) => T.Backend,

    dataset: await readDataset(plot3d, { companions: [{ name: 'box.q', bytes: solution }] }),
    gridBytes: gridPro,
    input: fileInput('box.xyz', plot3d),
    gridFile: new File([plot3d], 'box.xyz'),
    solutionFile: new File([solution], 'box.q'),
    onProgress: (_: number) => {},
    fetch: async (_: `${string}.dds`) => new Response(whiteDds),

    useEffect: (effect: () => () => void, _: unknown[]) => void cleanups.push(effect()),
    ref: { current: newElement() },
    canvasRef: { current: newCanvas() },
    setRenderer: (_: T.Renderer) => {},
    setError: reportError,
  };
}
