// A textured quad.
struct Quad {
  toClip: mat4x4f,
  // In texels: where the quad's top left reads, and how far from there its bottom right does.
  source: vec4f,
  // In texels: the lowest and the highest centre within the source rectangle.
  centres: vec4f,
  tint: vec4f,
  size: vec2f,
  // Above 0 for nearest filtering: what moves a place on the border of two texels into the second, on every GPU.
  nudge: f32,
  swapRedBlue: f32,
}

@group(0) @binding(0) var<uniform> settings: Quad;
@group(0) @binding(1) var image: texture_2d<f32>;
@group(0) @binding(2) var reader: sampler;

struct Varyings {
  @builtin(position) position: vec4f,
  @location(0) texel: vec2f,
}

@vertex fn place(@location(0) corner: vec2f) -> Varyings {
  let clip = settings.toClip * vec4f(2.0 * corner.x - 1.0, 1.0 - 2.0 * corner.y, 0.0, 1.0);
  // Depth is not tested, so it should not clip either.
  return Varyings(vec4f(clip.xy, 0.5 * clip.w, clip.w), settings.source.xy + corner * settings.source.zw);
}

@fragment fn paint(in: Varyings) -> @location(0) vec4f {
  let texel = select(in.texel, floor(in.texel + settings.nudge) + 0.5, settings.nudge > 0.0);
  let color = textureSample(image, reader, clamp(texel, settings.centres.xy, settings.centres.zw) / settings.size);
  return select(color, color.bgra, settings.swapRedBlue > 0.0) * settings.tint;
}
