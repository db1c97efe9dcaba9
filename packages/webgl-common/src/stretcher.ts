import { GpuBuffer } from './buffers.js';
import type { GL } from './context.js';
import type { Bindings } from './dialect.js';
import { startLink } from './programs.js';
import { writeEverything } from './render-state.js';
import { samplingOf, TEXEL_SAMPLER } from './sampling.js';
import type { Surface } from './surfaces.js';
import type { Geometry, VertexInput } from './vertex-input.js';

const VERTEX = 'attribute vec2 tp_a0;void main(){gl_Position=vec4(tp_a0,0,1);}';

// Working from the fragment's position keeps this the same with and without clip control.
const FRAGMENT = `precision highp float;
uniform sampler2D source;
uniform vec2 scale;
uniform float top,leastAlpha;
void main(){
vec4 color=texture2D(source,gl_FragCoord.xy*scale+vec2(0,top));
gl_FragColor=vec4(color.rgb,max(color.a,leastAlpha));
}`;

const LEAST_HALF_FLOAT = -65_504;

/** Draws a whole texture over the bound framebuffer, as WebGL1 has no blit and WebGL2's is slower when it flips. */
export class Stretcher {
  readonly #gl: GL;
  readonly #input: VertexInput;
  readonly #bindings: Bindings;
  readonly #program: WebGLProgram;
  readonly #triangle: Geometry;
  #uniforms?: (WebGLUniformLocation | null)[];

  constructor(gl: GL, input: VertexInput, bindings: Bindings) {
    this.#gl = gl;
    this.#input = input;
    this.#bindings = bindings;
    this.#program = startLink(gl, VERTEX, FRAGMENT, [0]);
    const corners = Float32Array.of(-1, -1, 3, -1, -1, 3);
    const buffer = new GpuBuffer(gl, gl.ARRAY_BUFFER, { size: corners.byteLength, pattern: 'static-draw' });
    buffer.write(0, corners);
    const corner = { location: 0, slot: 0, components: 2, type: gl.FLOAT, stride: 8, offset: 0, divisor: 0 };
    this.#triangle = { attributes: [corner], buffers: [buffer], offsets: [] };
  }

  /** With `mipmapped`, it reads the level that has the size drawn. */
  draw(source: Surface, width: number, height: number, { flip = false, opaque = false, mipmapped = false } = {}): void {
    const gl = this.#gl;
    writeEverything(gl);
    for (const test of [gl.BLEND, gl.CULL_FACE, gl.DEPTH_TEST, gl.STENCIL_TEST]) gl.disable(test);
    gl.viewport(0, 0, width, height);

    gl.useProgram(this.#program);
    this.#uniforms ??= ['scale', 'top', 'leastAlpha'].map((name) => gl.getUniformLocation(this.#program, name));
    gl.uniform2f(this.#uniforms[0], 1 / width, (flip ? -1 : 1) / height);
    gl.uniform1f(this.#uniforms[1], flip ? 1 : 0);
    gl.uniform1f(this.#uniforms[2], opaque ? 1 : LEAST_HALF_FLOAT);

    // A pixel's centre is the corner that its 2 by 2 fragments share, so one linear read is their mean.
    const filter = source.scale > 1 ? 'linear' : 'nearest';
    const sampling = samplingOf(gl, { ...TEXEL_SAMPLER, minFilter: filter, magFilter: filter }, mipmapped);
    this.#bindings.reset();
    this.#bindings.bindTextures([0], [{ surface: source, sampling }]);
    this.#input.reset();
    this.#input.bind(this.#triangle);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  free(): void {
    this.#gl.deleteProgram(this.#program);
    this.#triangle.buffers[0].free();
  }
}
