// Darkens a frame by what its depths say: in hollows, at silhouettes and along creases.

struct ReliefView {
  // One over the size of the textures, and where the middle of the view is in them.
  texel: vec2f,
  middle: vec2f,
  // A distance from the eye is (x + y * depth) / (z + w * depth), in units of the far plane's.
  distances: vec4f,
  outlineColor: vec4f,
  // Where the target's top left is in the textures.
  origin: vec2f,
  // The size of a pixel is x + y * distance.
  pixel: vec2f,
  // In pixels.
  radius: f32,
  outlineWidth: f32,
  strength: f32,
  creaseCosine: f32,
}

@group(0) @binding(0) var<uniform> view: ReliefView;
@group(0) @binding(1) var depths: texture_2d<f32>;
@group(0) @binding(2) var shades: texture_2d<f32>;
@group(0) @binding(3) var reader: sampler;

// Each of 4 by 4 pixels looks in other directions, and the blur joins them.
const LOOKS = 8;
const GOLDEN_ANGLE = vec2f(-0.7373689, 0.6754903);
const BACKGROUND = 1e6;

@vertex fn cover(@location(0) corner: vec2f) -> @builtin(position) vec4f {
  return vec4f(corner, 0.0, 1.0);
}

// Right, down and away from the eye.
fn pointAt(at: vec2f) -> vec3f {
  let texel = textureSample(depths, reader, at * view.texel);
  let depth = dot(floor(texel.rgb * 255.0 + 0.5), vec3f(1.0, 256.0, 65536.0)) / 16777215.0;
  let away = (view.distances.x + view.distances.y * depth) / (view.distances.z + view.distances.w * depth);
  return vec3f((at - view.middle) * (view.pixel.x + view.pixel.y * away), select(away, BACKGROUND, texel.a > 0.75));
}

fn pixelAt(point: vec3f) -> f32 {
  return view.pixel.x + view.pixel.y * point.z;
}

// The way along the surface, on whichever side it goes on more evenly.
fn tangentAt(at: vec2f, here: vec3f, way: vec2f) -> vec3f {
  let ahead = pointAt(at + way);
  let behind = pointAt(at - way);
  let bendAhead = abs(here.z - 2.0 * ahead.z + pointAt(at + 2.0 * way).z) + step(BACKGROUND, ahead.z) * BACKGROUND;
  let bendBehind = abs(here.z - 2.0 * behind.z + pointAt(at - 2.0 * way).z) + step(BACKGROUND, behind.z) * BACKGROUND;
  return select(here - behind, ahead - here, bendAhead < bendBehind) / pixelAt(here);
}

// It points towards the eye.
fn normalAt(at: vec2f, here: vec3f) -> vec3f {
  let normal = cross(tangentAt(at, here, vec2f(0.0, 1.0)), tangentAt(at, here, vec2f(1.0, 0.0)));
  return normal * inverseSqrt(max(dot(normal, normal), 1e-20));
}

// The normal, and the share of the sky that the surface sees.
@fragment fn survey(@builtin(position) position: vec4f) -> @location(0) vec4f {
  let at = position.xy;
  let here = pointAt(at);
  let normal = normalAt(at, here);
  // Counted from the view, so that the tiles of a capture agree.
  let cell = floor(4.0 * fract((floor(at - view.middle) + 0.5) / 4.0));
  let turn = 4.0 * cell.x + cell.y;
  var way = vec2f(cos(turn * 0.3927), sin(turn * 0.3927));
  let reach = view.radius * pixelAt(here);
  var hidden = 0.0;
  for (var i = 0; i < LOOKS; i++) {
    let share = (f32(i) + fract(turn * 0.4375) + 0.5) / f32(LOOKS);
    let offset = (pointAt(at + floor(way * view.radius * share + 0.5)) - here) / reach;
    let span = dot(offset, offset);
    hidden += max(dot(offset, normal) * inverseSqrt(max(span, 1e-12)) - 0.15, 0.0) * saturate(1.0 - 0.25 * span);
    way = vec2f(way.x * GOLDEN_ANGLE.x - way.y * GOLDEN_ANGLE.y, dot(way, GOLDEN_ANGLE.yx));
  }
  return select(vec4f(0.5 * normal + 0.5, saturate(1.0 - 2.5 * hidden / f32(LOOKS))), vec4f(0.5, 0.5, 0.0, 1.0), here.z >= BACKGROUND);
}

// How far a point lies behind the surface at `here`, in pixels.
fn behind(here: vec3f, normal: vec3f, other: vec3f) -> f32 {
  return dot(here - other, normal) / pixelAt(here);
}

// 1 where the surface at `at` ends, or folds, on the way to a neighbour. A fold is found from one side only.
fn edgeToward(at: vec2f, here: vec3f, normal: vec3f, way: vec2f, findsFolds: bool) -> f32 {
  let other = pointAt(at + way);
  let otherNormal = normalize(textureSample(shades, reader, (at + way) * view.texel).xyz - 0.5);
  let gap = min(abs(behind(here, normal, other)), abs(behind(here, otherNormal, other)));
  let parted = gap > 1.5 * view.outlineWidth + 1.0 || other.z >= BACKGROUND;
  let folds = findsFolds && dot(normal, otherNormal) < view.creaseCosine;
  return select(f32(folds), f32(other.z > here.z), parted);
}

// Premultiplied, to be laid over the frame.
@fragment fn darken(@builtin(position) position: vec4f) -> @location(0) vec4f {
  let at = floor(position.xy) + 0.5 + view.origin;
  let here = pointAt(at);
  let normal = normalize(textureSample(shades, reader, at * view.texel).xyz - 0.5);
  var sum = vec2f();
  for (var i = 0; i < 16; i++) {
    let row = floor(f32(i) / 4.0);
    let other = at + vec2f(f32(i) - 4.0 * row, row) - 2.0;
    let weight = step(abs(behind(here, normal, pointAt(other))), 2.0);
    sum += weight * vec2f(textureSample(shades, reader, other * view.texel).a, 1.0);
  }
  let shadow = view.strength * (1.0 - sum.x / max(sum.y, 1.0));

  let right = vec2f(view.outlineWidth, 0.0);
  let edge = max(
    max(edgeToward(at, here, normal, right, true), edgeToward(at, here, normal, right.yx, true)),
    max(edgeToward(at, here, normal, -right, false), edgeToward(at, here, normal, -right.yx, false)),
  ) * view.outlineColor.a;
  return vec4f(view.outlineColor.rgb * edge, 1.0 - (1.0 - shadow) * (1.0 - edge)) * f32(here.z < BACKGROUND);
}
