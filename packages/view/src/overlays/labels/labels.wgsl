// Places labels on whole pixels of the view, so that moving the camera uploads none of them.

// #include @triptych/core/src/render/shaders/doubles.wgsl

// Whether the draw only clears the depths under its labels, so that they show through everything.
override CLEARS: bool = false;

struct LabelView {
  // From an offset from the eye to the clip space of the whole view.
  toClip: mat4x4f,
  eye: vec3f,
  least: f32,
  eyeLow: vec3f,
  // What a pixel's worth of distance changes clip depth by.
  pixelDepth: f32,
  toViewer: vec3f,
  isPerspective: f32,
  // In pixels: the view's size, and the part of it that is being drawn.
  size: vec2f,
  // The distances that the camera shows, if it says.
  range: vec2f,
  part: vec4f,
  // Those that the scene does not have are zero.
  planes: array<vec4f, 6>,
}

@group(0) @binding(0) var<uniform> view: LabelView;
@group(0) @binding(1) var page: texture_2d<f32>;
@group(0) @binding(2) var reader: sampler;

// The slope of the surface that a label without a normal clears: 63 degrees.
const ASSUMED_SLOPE = 2.0;

// Just inside the depths that a frame has, so that rounding clips nothing.
const NEAREST = 1.0 / 1048576.0;

struct Placed {
  @builtin(position) clip: vec4f,
  @location(0) color: vec4f,
  @location(1) coordinates: vec2f,
}

fn isCutAway(offset: vec3f) -> bool {
  // A position on a clip plane, as on a cap, must not be lost to rounding.
  let margin = 1e-6 * length(offset);
  var isCut = false;
  for (var i = 0; i < 6; i++) {
    if (dot(view.planes[i], vec4f(offset, 1.0)) < -margin) { isCut = true; }
  }
  return isCut;
}

// The slope that a label must clear. It is negative if its surface faces away.
fn slopeOf(outward: vec3f, offset: vec3f, away: f32) -> f32 {
  if (dot(outward, outward) == 0.0) { return ASSUMED_SLOPE; }
  let normal = normalize(outward);
  let upright = dot(normal, view.toViewer);
  var facing = upright;
  if (view.isPerspective > 0.0) { facing = -dot(normal, offset) / away; }
  if (facing < -1e-6) { return -1.0; }
  // The extra half is for a surface that curves towards the eye.
  return 0.5 + sqrt(max(1.0 - upright * upright, 0.0)) / max(facing, 1e-3);
}

@vertex fn place(
  @location(0) position: vec3f,
  @location(1) low: vec3f,
  // The pixels right and down from the position, and the label's reach.
  @location(2) corner: vec3f,
  // The normal, and whether clip planes cut.
  @location(3) surface: vec4f,
  @location(4) color: vec4f,
  @location(5) coordinates: vec2f,
) -> Placed {
  let sum = plus(Wide(-view.eye, -view.eyeLow), position, low);
  let offset = sum.high + settled(sum.low);
  let away = -dot(offset, view.toViewer);
  let center = view.toClip * vec4f(offset, 1.0);
  let slope = slopeOf(floor(255.0 * surface.xyz + 0.5) - 127.0, offset, away);
  let isInRange = center.w > 0.0 && away >= view.range.x && away <= view.range.y;
  if (!isInRange || slope < 0.0 || (surface.w > 0.0 && isCutAway(offset))) {
    return Placed(vec4f(0.0, 0.0, -1.0, 1.0), color, coordinates);
  }
  // A position halfway between two pixels, as at the middle of a view, rounds the same way whatever the GPU.
  let pixel = floor((0.5 + vec2f(0.5, -0.5) * center.xy / center.w) * view.size + 0.502) + corner.xy;
  let within = (pixel - view.part.xy) / view.part.zw;
  var depth = clamp((center.z - slope * corner.z * view.pixelDepth) / center.w, NEAREST, 1.0 - 2.0 * NEAREST);
  if (CLEARS) { depth = 1.0 - NEAREST; }
  return Placed(vec4f(2.0 * within.x - 1.0, 1.0 - 2.0 * within.y, depth, 1.0), color, coordinates);
}

@fragment fn tint(@location(0) color: vec4f, @location(1) coordinates: vec2f) -> @location(0) vec4f {
  let tinted = color * textureSample(page, reader, coordinates);
  // Labels write depth, so that the nearer is on top in any order. What does not show must hide nothing.
  if (tinted.a == 0.0) { discard; }
  return tinted;
}
