import {
  type Bindings,
  type Geometry,
  GpuBuffer,
  type Surface,
  samplingOf,
  startLink,
  TEXEL_SAMPLER,
  type VertexInput,
  writeEverything,
} from '@triptych/webgl-common/internal';

const VERTEX = 'attribute vec2 tp_a0;void main(){gl_Position=vec4(tp_a0,0,1);}';

// Working from the fragment's position keeps this the same with and without clip control.
const FRAGMENT = `#ifdef GL_FRAGMENT_PRECISION_HIGH
precision highp float;
#else
precision mediump float;
#endif
uniform sampler2D source;
uniform vec2 scale;
uniform vec2 firstRow_leastAlpha;
void main(){
vec4 color=texture2D(source,gl_FragCoord.xy*scale+vec2(0,firstRow_leastAlpha.x));
gl_FragColor=vec4(color.rgb,max(color.a,firstRow_leastAlpha.y));
}`;

/** Draws a whole texture over the bound framebuffer, which stands in for the blit that WebGL1 lacks. */
export class Stretcher {
  readonly #gl: WebGLRenderingContext;
  readonly #input: VertexInput;
  readonly #bindings: Bindings;
  readonly #program: WebGLProgram;
  readonly #triangle: Geometry;
  #uniforms?: (WebGLUniformLocation | null)[];

  constructor(gl: WebGLRenderingContext, input: VertexInput, bindings: Bindings) {
    this.#gl = gl;
    this.#input = input;
    this.#bindings = bindings;
    this.#program = startLink(gl, VERTEX, FRAGMENT, [0]);
    const corners = new Uint8Array(new Float32Array([-1, -1, 3, -1, -1, 3]).buffer);
    const buffer = new GpuBuffer(gl, gl.ARRAY_BUFFER, { size: corners.length, pattern: 'static-draw' });
    buffer.write(0, corners);
    const corner = { location: 0, slot: 0, components: 2, type: gl.FLOAT, stride: 8, offset: 0, divisor: 0 };
    this.#triangle = { attributes: [corner], buffers: [buffer], offsets: [] };
  }

  draw(source: Surface, width: number, height: number, { flip = false, opaque = false } = {}): void {
    const gl = this.#gl;
    writeEverything(gl);
    for (const test of [gl.BLEND, gl.CULL_FACE, gl.DEPTH_TEST, gl.STENCIL_TEST]) gl.disable(test);
    gl.viewport(0, 0, width, height);

    gl.useProgram(this.#program);
    this.#uniforms ??= ['scale', 'firstRow_leastAlpha'].map((name) => gl.getUniformLocation(this.#program, name));
    gl.uniform2f(this.#uniforms[0], 1 / width, (flip ? -1 : 1) / height);
    gl.uniform2f(this.#uniforms[1], flip ? 1 : 0, opaque ? 1 : -Infinity);

    // A pixel's centre is the corner that its 2 by 2 fragments share, so one linear read is their mean.
    const filter = source.scale > 1 ? 'linear' : 'nearest';
    this.#bindings.reset();
    this.#bindings.bindTexture(
      0,
      source,
      samplingOf(gl, { ...TEXEL_SAMPLER, minFilter: filter, magFilter: filter }, false),
    );
    this.#input.reset();
    this.#input.bind(this.#triangle);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
  }

  free(): void {
    this.#gl.deleteProgram(this.#program);
    this.#triangle.buffers[0].free();
  }
}
