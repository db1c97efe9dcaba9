import type { Shader, VertexLayout } from '@triptych/core';
import { compileShader } from '@triptych/wgsl';

/** A position in clip space and four floats named `color`, as `painted` lays them out. */
export const PAINT_LAYOUT: VertexLayout = {
  stride: 28,
  attributes: { position: { format: 'float32x3' }, color: { format: 'float32x4', offset: 12 } },
};

/** A shader that hands on `in.position` and `in.color`, and whose fragment is the WGSL expression `result`. */
export function shading(result: string, declarations = '', parameters = ''): Shader {
  return compileShader(`
    ${declarations}
    struct Varyings { @builtin(position) position: vec4f, @location(0) color: vec4f }
    @vertex fn place(@location(0) position: vec3f, @location(1) color: vec4f) -> Varyings {
      return Varyings(vec4f(position, 1.0), color);
    }
    @fragment fn shade(in: Varyings${parameters && `, ${parameters}`}) -> @location(0) vec4f { return ${result}; }`);
}

/** Declares `image` and the sampler `reader` in group 0. */
export const IMAGE_BINDINGS = `
  @group(0) @binding(0) var image: texture_2d<f32>;
  @group(0) @binding(1) var reader: sampler;`;

/** Reads `image` at the coordinates in the first two floats of the colour. */
export const SAMPLE = 'textureSample(image, reader, in.color.xy)';

/** A shader whose fragment is the uniform `tint`. */
export function tinting(): Shader {
  return shading('tint', '@group(0) @binding(0) var<uniform> tint: vec4f;');
}
