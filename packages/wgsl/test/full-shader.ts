/** A module with every kind of binding, input and output. */
export const FULL = `diagnostic(off, derivative_uniformity);
override LIGHTS: u32;
override FOG = false;
override GAIN = 0.5;

struct Light { toward: vec3f, on: u32, color: vec4f }
struct View { toClip: mat4x4f, lights: array<Light, 2>, offsets: array<vec4f, 4>, shift: vec2i }
@group(0) @binding(0) var<uniform> view: View;
@group(1) @binding(2) var<uniform> tint: vec3f;
@group(1) @binding(0) var image: texture_2d<f32>;
@group(1) @binding(1) var linear: sampler;

struct Corner { @location(3) uv: vec2f, @builtin(instance_index) instance: u32 }
struct Between { @invariant @builtin(position) clip: vec4f, @location(1) @interpolate(perspective) uv: vec2f }
struct Targets { @location(0) color: vec4f, @location(1) slope: vec2f, @builtin(frag_depth) depth: f32 }

@vertex fn place(@location(0) position: vec3f, corner: Corner) -> Between {
  let lift = textureSampleLevel(image, linear, corner.uv, 0);
  return Between(view.toClip * vec4(position, 1) + view.offsets[corner.instance] + lift, corner.uv);
}

@fragment fn shade(between: Between, @builtin(front_facing) front: bool) -> Targets {
  var color = textureSample(image, linear, between.uv) + textureSampleBias(image, linear, between.uv, GAIN);
  color += textureSampleGrad(image, linear, between.uv, vec2(0.1), vec2(0.2));
  for (var i = 0u; i < LIGHTS; i++) {
    let light = view.lights[i];
    if (light.on == 1 && front != FOG) { color += light.color * dot(light.toward, tint); }
  }
  if (color.a < 0.5) { discard; }
  return Targets(color, dpdx(between.uv), between.clip.z);
}

@vertex fn still(@location(0) position: vec4f) -> @builtin(position) vec4f { return position; }
@fragment fn plain() -> @location(0) vec4f { return vec4(tint, 1); }
@vertex fn numbered(@builtin(vertex_index) i: u32) -> @builtin(position) vec4f { return vec4(f32(i)); }
`;
