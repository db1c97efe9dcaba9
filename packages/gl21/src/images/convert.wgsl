// Copies colours through glPixelTransfer's scale and bias, and picks each channel of the result.
struct Conversion {
  // Where the target's top left reads, and how far from there its bottom right does.
  source: vec4f,
  scale: vec4f,
  bias: vec4f,
  picks: mat4x4f,
  ones: vec4f,
}

@group(0) @binding(0) var<uniform> settings: Conversion;
@group(0) @binding(1) var image: texture_2d<f32>;
@group(0) @binding(2) var reader: sampler;

struct Varyings {
  @builtin(position) position: vec4f,
  @location(0) place: vec2f,
}

@vertex fn cover(@location(0) corner: vec2f) -> Varyings {
  let position = vec4f(2.0 * corner.x - 1.0, 1.0 - 2.0 * corner.y, 0.5, 1.0);
  return Varyings(position, settings.source.xy + corner * settings.source.zw);
}

@fragment fn convert(in: Varyings) -> @location(0) vec4f {
  let color = textureSample(image, reader, in.place) * settings.scale + settings.bias;
  return settings.picks * color + settings.ones;
}
