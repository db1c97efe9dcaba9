import type { BindGroup, Buffer, Draw, Pass, Pipeline, PipelineDescriptor, Rectangle, Texture } from '@triptych/core';
import {
  bytesOf,
  type Crop,
  cropOf,
  type Drawing,
  Holdings,
  heightAt,
  packStruct,
  pipelineOf,
  pipelinesOf,
  type Settled,
  type Shot,
  type UncheckedDevice,
  type View,
} from '@triptych/core/internal';
import { pixelsOf } from '../options.js';
import type { ReliefOptions } from './options.js';
import { ReliefViewStruct, shader } from './relief.generated.js';

/** What is to be drawn now. */
type Subject = () => { readonly options: Settled<ReliefOptions>; readonly view: View };

/** The textures for views of up to some size. */
interface Sheets {
  readonly depths: Texture;
  readonly depthBuffer: Texture;
  readonly shades: Texture;
  /** For the pass that writes the shades, and for the one that reads them. */
  readonly groups: readonly BindGroup[];
}

/** The scene shader's "farther than any depth". */
const NOTHING = [1, 1, 1, 1];

/** Lays a premultiplied colour over the frame's, and leaves its alpha. */
const DARKEN = {
  color: { srcFactor: 'dst-alpha', dstFactor: 'one-minus-src-alpha' },
  alpha: { srcFactor: 'zero', dstFactor: 'one' },
} as const;

/** A `Relief` on one device. It draws the scene's depths into a texture, and then two passes over that. */
export class ReliefDrawing implements Drawing {
  readonly #gpu: UncheckedDevice;
  readonly #subject: Subject;
  readonly #lasting: Holdings;
  readonly #sized: Holdings;
  readonly #corners: Buffer;
  readonly #uniforms: Buffer;
  #sheets: Sheets | undefined;

  constructor(gpu: UncheckedDevice, subject: Subject) {
    this.#gpu = gpu;
    this.#subject = subject;
    this.#lasting = new Holdings(gpu);
    this.#sized = new Holdings(gpu);
    this.#corners = this.#lasting.buffer('relief', 'vertex', Float32Array.of(-1, -1, 3, -1, -1, 3));
    this.#uniforms = this.#lasting.buffer('relief', 'uniform', 4 * ReliefViewStruct.words);
  }

  passesFor({ crop, pass, painter }: Shot): Pass[] {
    const { options, view } = this.#subject();
    const { tile, viewport } = crop;
    const radius = pixelsOf(options.radius, view);
    const outlineWidth = pixelsOf(options.outline, view);
    // What lies just beyond the tile shades it too.
    const spare = (this.#gpu.connection.capabilities.maxTextureSize - Math.max(viewport.width, viewport.height)) >> 1;
    const rim = Math.max(Math.min(Math.max(radius, outlineWidth) + 4, spare), 0);
    const area = {
      x: tile.x + viewport.x - rim,
      y: tile.y + viewport.y - rim,
      width: viewport.width + 2 * rim,
      height: viewport.height + 2 * rim,
    };
    const { depths, depthBuffer, shades, groups } = this.#sheetsFor(area);

    const padded = cropOf(view, area) as Crop;
    const depthPass: Pass = { kind: 'pass', colors: [depths], depth: depthBuffer, viewport: padded.viewport };
    const unpeeled = { ...view, surroundings: { ...view.surroundings, transparencyLayers: 1 } };
    const sceneDraws = painter
      .passesFor(unpeeled, padded, depthPass)
      .flatMap(({ draws = [] }) => draws.flatMap((each) => ('draws' in each ? each.draws : each)));

    const [red, green, blue, alpha = 1] = options.outlineColor;
    const values = packStruct(ReliefViewStruct, {
      ...lensValuesOf(view, area),
      texel: [1 / depths.width, 1 / depths.height],
      origin: [rim - viewport.x, rim - viewport.y],
      outlineColor: [red, green, blue, options.outline ? alpha : 0],
      radius,
      outlineWidth,
      strength: options.occlusion,
      creaseCosine: options.creaseAngle < 180 ? Math.cos((options.creaseAngle * Math.PI) / 180) : -2,
    });
    this.#gpu.writeBuffer(this.#uniforms, 0, bytesOf(values));
    const cover = (fragment: string, group: BindGroup, more?: Partial<PipelineDescriptor>): Draw[] => {
      const layouts = [{ stride: 8, attributes: { corner: { format: 'float32x2' } } }] as const;
      const pipeline = this.#pipeline(`relief ${fragment}`, () =>
        pipelineOf({ label: 'relief', shader, fragment, layouts, ...more }),
      );
      return [{ pipeline, bindGroups: [group], vertexBuffers: [this.#corners], count: 3 }];
    };
    return [
      {
        ...depthPass,
        clear: { color: NOTHING, depth: 1, stencil: 0 },
        draws: sceneDraws.flatMap((draw) => this.#forDepth(draw)),
      },
      {
        kind: 'pass',
        colors: [shades],
        clear: { color: NOTHING },
        viewport: { ...area, x: 0, y: 0 },
        draws: cover('survey', groups[0]),
      },
      { ...pass, draws: cover('darken', groups[1], { blend: DARKEN }) },
    ];
  }

  destroy(): void {
    this.#sized.clear();
    this.#lasting.clear();
  }

  /** The draw that writes depths where one of the scene's writes colours. Only opaque faces have one. */
  #forDepth(draw: Draw): Draw[] {
    const { pipeline } = draw;
    const { shader: scene, constants, blend, colorMask, layouts, depth, stencil } = pipeline;
    if (blend || constants.LINES || constants.POINTS) return [];
    if (constants.PARITY) return [draw];
    const key = `${scene.label} depths ${JSON.stringify([constants, colorMask, layouts, depth, stencil])}`;
    const describe = () =>
      pipelineOf({
        label: 'depths',
        shader: scene,
        vertex: 'full',
        fragment: 'fullFragment',
        constants: { ...constants, PEEL: true },
        layouts,
        depth: depth && { ...depth, slopeBias: 0 },
        stencil,
      });
    return [{ ...draw, pipeline: this.#pipeline(key, describe) }];
  }

  #pipeline(key: string, describe: () => Pipeline): Pipeline {
    return pipelinesOf(this.#gpu).get(key, () => this.#gpu.create(describe()));
  }

  /** They only grow, so that views of several sizes share them, unless they are far too large. */
  #sheetsFor(area: Rectangle): Sheets {
    const held = this.#sheets?.depths;
    const isRoomy = held && held.width >= area.width && held.height >= area.height;
    const isVast = held && held.width * held.height > 8 * area.width * area.height;
    if (this.#sheets && isRoomy && !isVast) return this.#sheets;
    const [width, height] = (['width', 'height'] as const).map((side) =>
      Math.max(area[side], held && !isVast ? held[side] : 0),
    );
    const holdings = this.#sized;
    holdings.clear();
    const [depths, shades] = [0, 1].map(() => holdings.texture({ label: 'relief', width, height }));
    const depthBuffer = holdings.texture({ label: 'relief', width, height, format: 'depth24plus-stencil8' });
    const groups = [depths, shades].map((read) =>
      holdings.bindGroup(shader, 0, { view: this.#uniforms, depths, shades: read }),
    );
    this.#sheets = { depths, depthBuffer, shades, groups };
    return this.#sheets;
  }
}

/** What turns a texel of the depths back into a point. Lengths are in units of the range of depths, or of the far plane. */
function lensValuesOf({ camera, near, far, viewport }: View, area: Rectangle) {
  const middle = [viewport.x + viewport.width / 2 - area.x, viewport.y + viewport.height / 2 - area.y];
  const pixel = heightAt(camera, 1) / viewport.height;
  return camera.projection === 'perspective'
    ? { middle, distances: [near / far, 0, 1, near / far - 1], pixel: [0, pixel] }
    : { middle, distances: [0, 1, 1, 0], pixel: [pixel / (far - near), 0] };
}
