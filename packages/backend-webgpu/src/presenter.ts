import type { BackendOptions, Canvas } from '@triptych/core';
import { refuse } from '@triptych/core/internal';
import { cached } from './cache.js';
import type { NativeTexture } from './objects.js';

const BLIT_SHADER =
  '@group(0) @binding(0) var source: texture_2d<f32>;' +
  '@vertex fn cover(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f {' +
  'return vec4f(vec2f(vec2u(i & 1, i >> 1)) * 4 - 1, 0, 1); }' +
  '@fragment fn copy(@builtin(position) at: vec4f) -> @location(0) vec4f {' +
  'return textureLoad(source, vec2u(at.xy), 0); }';

/** Backends may overlap on a canvas. Its context belongs to the device that presented last. */
const owners = /* @__PURE__ */ new WeakMap<GPUCanvasContext, GPUDevice>();

/** Puts textures on a canvas. */
export class CanvasPresenter {
  readonly #configuration: GPUCanvasConfiguration;
  readonly #transfer: typeof copy;
  #context: GPUCanvasContext;

  constructor(device: GPUDevice, format: GPUTextureFormat, { canvas, alpha }: BackendOptions) {
    const sameFormat = format === 'rgba8unorm';
    this.#configuration = {
      device,
      format,
      usage: GPUTextureUsage.RENDER_ATTACHMENT | (sameFormat ? GPUTextureUsage.COPY_DST : 0),
      alphaMode: alpha ? 'premultiplied' : 'opaque',
    };
    this.#transfer = sameFormat ? copy : createBlit(device, format);
    this.#context = contextOf(canvas);
  }

  moveTo(canvas: Canvas): void {
    this.release();
    this.#context = contextOf(canvas);
  }

  present(source: NativeTexture): void {
    const context = this.#context;
    const { device } = this.#configuration;
    if (owners.get(context) !== device) {
      context.configure(this.#configuration);
      owners.set(context, device);
    }
    const encoder = device.createCommandEncoder();
    this.#transfer(encoder, source, context.getCurrentTexture());
    device.queue.submit([encoder.finish()]);
  }

  release(): void {
    if (owners.get(this.#context) !== this.#configuration.device) return;
    owners.delete(this.#context);
    this.#context.unconfigure();
  }
}

function contextOf(canvas: Canvas): GPUCanvasContext {
  const context = canvas.getContext('webgpu') as GPUCanvasContext | null;
  return context ?? refuse('unsupported', 'the canvas gives no WebGPU context; it may have one of another kind');
}

function copy(encoder: GPUCommandEncoder, { texture }: NativeTexture, target: GPUTexture): void {
  encoder.copyTextureToTexture({ texture }, { texture: target }, [texture.width, texture.height]);
}

/** A copy cannot swap red and blue, so a 'bgra8unorm' canvas is drawn on. */
function createBlit(device: GPUDevice, format: GPUTextureFormat): typeof copy {
  const module = device.createShaderModule({ code: BLIT_SHADER });
  const pipeline = device.createRenderPipeline({
    layout: 'auto',
    vertex: { module },
    fragment: { module, targets: [{ format }] },
  });
  const layout = pipeline.getBindGroupLayout(0);
  const groups = new WeakMap<NativeTexture, GPUBindGroup>();
  return (encoder, source, target) => {
    const group = cached(groups, source, () =>
      device.createBindGroup({ layout, entries: [{ binding: 0, resource: source.view }] }),
    );
    const pass = encoder.beginRenderPass({
      colorAttachments: [{ view: target.createView(), loadOp: 'clear', storeOp: 'store' }],
    });
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, group);
    pass.draw(3);
    pass.end();
  };
}
