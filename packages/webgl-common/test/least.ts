// The least that each specification allows. These wrappers report it, and make the real driver hold to it.
import { webgl1 } from '../../backend-webgl1/src/index.js';
import { webgl2 } from '../../backend-webgl2/src/index.js';
import { webgpu } from '../../backend-webgpu/src/index.js';

const LEAST = {
  webgl: {
    MAX_VERTEX_ATTRIBS: 8,
    MAX_VARYING_VECTORS: 8,
    MAX_VERTEX_UNIFORM_VECTORS: 128,
    MAX_FRAGMENT_UNIFORM_VECTORS: 16,
    MAX_TEXTURE_IMAGE_UNITS: 8,
    MAX_COMBINED_TEXTURE_IMAGE_UNITS: 8,
    MAX_VERTEX_TEXTURE_IMAGE_UNITS: 0,
    MAX_TEXTURE_SIZE: 64,
    MAX_RENDERBUFFER_SIZE: 64,
    MAX_VIEWPORT_DIMS: [64, 64],
  },
  webgl2: {
    MAX_VERTEX_ATTRIBS: 16,
    MAX_COMBINED_TEXTURE_IMAGE_UNITS: 32,
    MAX_TEXTURE_SIZE: 2048,
    MAX_RENDERBUFFER_SIZE: 2048,
    MAX_VIEWPORT_DIMS: [2048, 2048],
    MAX_UNIFORM_BLOCK_SIZE: 16_384,
    UNIFORM_BUFFER_OFFSET_ALIGNMENT: 256,
    MAX_DRAW_BUFFERS: 4,
  },
};

/** Puts `replacement` in the place of a method. It is given the original, and then the arguments. */
export function wrap(owner, name, replacement) {
  const original = owner[name]?.bind(owner);
  if (original) owner[name] = (...parameters) => replacement(original, ...parameters);
}

/** WebGL1 or WebGL2 at its least. `adjust` may change the context further; `limits` overrides the least. */
export function leastWebGL(version, { adjust = (_gl) => {}, limits = {} } = {}) {
  const provider = version === 1 ? webgl1() : webgl2();
  const done = new WeakSet();
  return {
    name: `least ${provider.name}`,
    start(options) {
      wrap(options.canvas, 'getContext', (getContext, type, attributes) => {
        const gl = getContext(type, attributes);
        if (!gl || done.has(gl)) return gl;
        done.add(gl);
        restrict(gl, { ...LEAST[type], ...limits });
        if (version === 1) restrictWebGL1(gl);
        adjust(gl);
        return gl;
      });
      return provider.start(options);
    },
  };
}

function restrict(gl, least) {
  const reported = new Map(Object.entries(least).map(([name, value]) => [gl[name], value]));
  wrap(gl, 'getParameter', (real, name) => reported.get(name) ?? real(name));
  wrap(gl, 'getExtension', (real, name) => (name === 'WEBGL_lose_context' ? real(name) : null));
  const demand = (name, holds) =>
    wrap(gl, name, (real, ...parameters) => {
      if (!holds(...parameters)) throw new Error(`${name}(${parameters}) passes a limit`);
      return real(...parameters);
    });
  const units = least.MAX_COMBINED_TEXTURE_IMAGE_UNITS;
  for (const name of ['enableVertexAttribArray', 'disableVertexAttribArray']) {
    demand(name, (index) => index < least.MAX_VERTEX_ATTRIBS);
  }
  demand('bindAttribLocation', (_, index) => index < least.MAX_VERTEX_ATTRIBS);
  demand('activeTexture', (unit) => unit - gl.TEXTURE0 < units);
  demand('uniform1i', (location, unit) => !location || unit < units);
  demand('texImage2D', (...all) => Math.max(all[3], all[4]) <= least.MAX_TEXTURE_SIZE);
  for (const name of ['renderbufferStorage', 'renderbufferStorageMultisample']) {
    demand(name, (...all) => Math.max(...all.slice(-2)) <= least.MAX_RENDERBUFFER_SIZE);
  }
  demand('viewport', (...all) => least.MAX_VIEWPORT_DIMS.every((side, i) => all[2 + i] <= side));
  demand('bindBufferRange', (...all) => all[3] % 256 === 0 && all[4] <= least.MAX_UNIFORM_BLOCK_SIZE);
}

/** Each shader is padded with the uniforms and varyings that the driver has beyond the least, so it refuses for us. */
function restrictWebGL1(gl) {
  const spare = (name) => WebGLRenderingContext.prototype.getParameter.call(gl, gl[name]) - gl.getParameter(gl[name]);
  wrap(gl, 'shaderSource', (real, shader, source) => {
    const stage = gl.getShaderParameter(shader, gl.SHADER_TYPE) === gl.VERTEX_SHADER ? 'VERTEX' : 'FRAGMENT';
    const uniforms = `uniform highp vec4 pad${stage}[${spare(`MAX_${stage}_UNIFORM_VECTORS`)}];`;
    const varyings = `varying highp vec4 padding[${spare('MAX_VARYING_VECTORS')}];`;
    const use = stage === 'VERTEX' ? 'padding[0]=padVERTEX[0];' : 'if(padding[0].x>padFRAGMENT[0].x+1.)discard;';
    real(shader, source.replaceAll('void main(){', `${uniforms}${varyings}void main(){${use}`));
  });
}

/** WebGPU with its default limits, which it enforces itself, no feature, and a 'bgra8unorm' canvas. */
export function leastWebGPU() {
  return {
    name: 'least webgpu',
    async start(options) {
      const { gpu } = navigator;
      const device = await (await gpu.requestAdapter()).requestDevice();
      const requestDevice = async ({ requiredFeatures, requiredLimits }) => {
        const excess = Object.keys(requiredLimits).filter((name) => requiredLimits[name] > device.limits[name]);
        if (requiredFeatures.length || excess.length) throw new Error(`asked for ${[...requiredFeatures, ...excess]}`);
        return device;
      };
      const stand = {
        requestAdapter: async () => ({ features: new Set(), limits: device.limits, requestDevice }),
        getPreferredCanvasFormat: () => 'bgra8unorm',
      };
      Object.defineProperty(navigator, 'gpu', { value: stand, configurable: true });
      try {
        return await webgpu().start(options);
      } finally {
        delete navigator.gpu;
      }
    },
  };
}
