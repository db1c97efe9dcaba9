// Draws every entity. An "offset" is a position minus the eye, in the world's axes.
// Each varying and each attribute costs time, even unread. So there are three sets of varyings: plain, sided and full;
// and the commonest draws have lean entries, which declare only the attributes that they use.

// #include ./lighting.wgsl

override LINES = false;
override POINTS = false;
override ROUND = false;
override LIT = false;
override PHONG = false;
override MATERIAL = false;
override ANCHORED = false;
override STREAMED = false;
override TRANSFORMED = false;
override PRECISE = false;
override POINT_LIGHTS = false;
override FIELD = false;
override TEXTURED = false;
override DASHED = false;
override DEPTH_OFFSET = 0.0;
override LIGHTS = 0;
override PLANES = 0;
// The roles of a draw that is not simply drawn: see `Role`. The two of a cap concern the clip plane CUT.
override PEEL = false;
override LAYER = false;
override PARITY = false;
override CAP = false;
override CUT = 0;

struct Light {
  // An offset if w is 1; the way to the light if w is 0.
  place: vec4f,
  color: vec4f,
}

struct View {
  toClip: mat4x4f,
  eyeHigh: vec4f,
  eyeLow: vec4f,
  toViewer: vec4f,
  ambient: vec4f,
  // One unit of pointSize along clip x, y and z; and the depth at which a line that passes the eye is cut.
  pixel: vec4f,
  // The radius that the faces' depth bias makes room for, that of the widest line, and the pixel ratio.
  radii: vec4f,
  // One over the target's size, and where its top left is in the whole picture.
  tile: vec4f,
  planes: array<vec4f, 6>,
  lights: array<Light, 8>,
}

// What an entity with buffers of its own keeps out of its vertices.
struct Part {
  color: vec4f,
  material: vec4f,
  linear: mat3x3f,
  cofactors: mat3x3f,
  // The translation; or, when precise, the offset of the pivot, a point near the eye in the entity's own space.
  origin: vec4f,
  pivotHigh: vec4f,
  pivotLow: vec4f,
}

// How a scalar finds its texel in a colour map.
struct Field {
  middle: f32,
  scale: f32,
  logarithmic: f32,
  slack: f32,
  steps: f32,
}

@group(0) @binding(0) var<uniform> view: View;
@group(1) @binding(0) var<uniform> part: Part;
@group(2) @binding(0) var<uniform> field: Field;
@group(2) @binding(1) var skin: texture_2d<f32>;
@group(2) @binding(2) var skinSampler: sampler;
// The depths of three translucent layers in a row.
@group(3) @binding(0) var nearer: texture_2d<f32>;
@group(3) @binding(1) var layer: texture_2d<f32>;
@group(3) @binding(2) var farther: texture_2d<f32>;
@group(3) @binding(3) var layerSampler: sampler;

struct Vertex {
  @location(0) position: vec3f,
  @location(1) low: vec3f,
  @location(2) normal: vec3f,
  @location(3) color: vec4f,
  @location(4) material: vec3f,
  @location(5) anchor: vec3f,
  @location(6) stroke: vec4f,
  @location(7) lookup: vec4f,
}

struct Sides {
  front: vec3f,
  back: vec3f,
}

fn turned(direction: vec3f) -> vec3f {
  if (TRANSFORMED) { return part.linear * direction; }
  return direction;
}

fn vertexOffset(corner: Vertex) -> vec3f {
  if (TRANSFORMED) {
    if (PRECISE) {
      return part.linear * ((corner.position - part.pivotHigh.xyz) + (corner.low - part.pivotLow.xyz)) + part.origin.xyz;
    }
    return part.linear * corner.position + (part.origin.xyz - view.eyeHigh.xyz);
  }
  if (PRECISE) { return (corner.position - view.eyeHigh.xyz) + (corner.low - view.eyeLow.xyz); }
  return corner.position - view.eyeHigh.xyz;
}

// A quad that reached behind the eye would fan out. Its end slides along the line to where the near plane cuts it off.
fn offsetOf(corner: Vertex) -> vec3f {
  let offset = vertexOffset(corner);
  if (!LINES) { return offset; }
  let along = turned(corner.stroke.xyz);
  let excess = dot(offset, view.toViewer.xyz) + view.pixel.w;
  let rise = dot(along, view.toViewer.xyz);
  if (excess <= 0.0 || rise == 0.0) { return offset; }
  return offset - along * (excess / rise);
}

// A line's direction on the screen. It is found without dividing by w, so that it holds behind the eye too.
fn headingOf(corner: Vertex, center: vec4f) -> vec2f {
  let along = view.toClip * vec4f(turned(corner.stroke.xyz), 0.0);
  let screen = (along.xy * center.w - center.xy * along.w) * view.pixel.yx;
  return screen / max(max(abs(screen.x), abs(screen.y)), 1e-36);
}

fn clipOf(corner: Vertex, offset: vec3f) -> vec4f {
  let center = view.toClip * vec4f(offset, 1.0);
  if (!LINES && !POINTS) {
    if (DEPTH_OFFSET == 0.0) { return center; }
    return vec4f(center.xy, center.z - DEPTH_OFFSET * view.pixel.z, center.w);
  }
  var outward = corner.stroke.xy;
  var radius = max(corner.stroke.w, view.radii.y);
  var depthSteps = 2.0;
  if (LINES) {
    let heading = headingOf(corner, center);
    outward = unit(vec3f(-heading.y, heading.x, 0.0)).xy;
    radius = abs(corner.stroke.w);
    depthSteps = 1.0;
  }
  // Far enough to clear a face that slopes by 56 degrees.
  let forward = (1.5 * max(radius - view.radii.x, 0.0) + DEPTH_OFFSET) * view.pixel.z;
  let sideways = outward * corner.stroke.w * view.pixel.xy * center.w;
  // It never crosses the near plane, and what comes close to it keeps its order.
  let depth = max(center.z - (forward + depthSteps * 5e-7 * center.w), center.z / 1024.0);
  return vec4f(center.xy + sideways, depth, center.w);
}

fn colorOf(corner: Vertex) -> vec4f {
  if (STREAMED) { return corner.color; }
  return part.color;
}

fn materialOf(corner: Vertex) -> vec3f {
  if (STREAMED) { return corner.material; }
  return part.material.xyz;
}

fn normalOf(corner: Vertex) -> vec3f {
  if (TRANSFORMED) { return unit(part.cofactors * corner.normal); }
  return corner.normal;
}

// Three bytes held in one float, red lowest.
fn unpacked(bytes: f32) -> vec3f {
  let shifted = floor(bytes * vec3f(1.0, 1.0 / 256.0, 1.0 / 65536.0));
  return (shifted - vec3f(shifted.yz, 0.0) * 256.0) / 255.0;
}

// The w of `specular` is the shininess.
fn illuminated(offset: vec3f, normal: vec3f, diffuse: vec3f, ambient: vec3f, specular: vec4f) -> Sides {
  var front = ambient * view.ambient.rgb;
  var back = front;
  for (var i = 0; i < LIGHTS; i++) {
    var toLight = view.lights[i].place.xyz;
    if (POINT_LIGHTS) { toLight = unit(toLight - offset * view.lights[i].place.w); }
    let shares = diffuseShares(normal, toLight);
    let scattered = diffuse * view.lights[i].color.rgb;
    front += scattered * shares.x;
    back += scattered * shares.y;
    if (MATERIAL) {
      let highlights = specularShares(normal, toLight, view.toViewer.xyz, specular.ww);
      let mirrored = specular.rgb * view.lights[i].color.rgb;
      front += mirrored * highlights.x;
      back += mirrored * highlights.y;
    }
  }
  return Sides(min(front, vec3f(1.0)), min(back, vec3f(1.0)));
}

fn ambientOf(corner: Vertex) -> vec3f {
  if (MATERIAL) { return unpacked(materialOf(corner).x); }
  return colorOf(corner).rgb;
}

fn specularOf(corner: Vertex) -> vec4f {
  if (MATERIAL) { return vec4f(unpacked(materialOf(corner).y), materialOf(corner).z); }
  return vec4f(0.0);
}

fn sidesOf(corner: Vertex, offset: vec3f) -> Sides {
  let color = colorOf(corner).rgb;
  if (!LIT) { return Sides(color, color); }
  var litAt = offset;
  if (ANCHORED) { litAt += turned(corner.anchor); }
  return illuminated(litAt, normalOf(corner), color, ambientOf(corner), specularOf(corner));
}

struct Plain {
  @builtin(position) clip: vec4f,
  @location(0) color: vec4f,
}

fn plainOf(corner: Vertex) -> Plain {
  let offset = offsetOf(corner);
  return Plain(clipOf(corner, offset), vec4f(sidesOf(corner, offset).front, colorOf(corner).a));
}

@vertex
fn plainVertex(corner: Vertex) -> Plain {
  return plainOf(corner);
}

@vertex
fn plainLeanVertex(@location(0) position: vec3f, @location(3) color: vec4f, @location(6) stroke: vec4f) -> Plain {
  return plainOf(Vertex(position, vec3f(), vec3f(), color, vec3f(), vec3f(), stroke, vec4f()));
}

@fragment
fn plainFragment(@location(0) color: vec4f) -> @location(0) vec4f {
  return color;
}

struct Sided {
  @builtin(position) clip: vec4f,
  @location(0) front: vec4f,
  @location(1) back: vec3f,
}

fn sidedOf(corner: Vertex) -> Sided {
  let offset = offsetOf(corner);
  let sides = sidesOf(corner, offset);
  return Sided(clipOf(corner, offset), vec4f(sides.front, colorOf(corner).a), sides.back);
}

@vertex
fn sidedVertex(corner: Vertex) -> Sided {
  return sidedOf(corner);
}

@vertex
fn sidedLeanVertex(@location(0) position: vec3f, @location(2) normal: vec3f, @location(3) color: vec4f) -> Sided {
  return sidedOf(Vertex(position, vec3f(), normal, color, vec3f(), vec3f(), vec4f(), vec4f()));
}

@fragment
fn sidedFragment(
  @location(0) front: vec4f,
  @location(1) back: vec3f,
  @builtin(front_facing) facing: bool,
) -> @location(0) vec4f {
  return vec4f(select(back, front.rgb, facing), front.a);
}

// When each pixel is lit, `front` and `back` carry the diffuse and the ambient colour.
struct Full {
  @builtin(position) clip: vec4f,
  @location(0) front: vec4f,
  @location(1) back: vec3f,
  @location(2) offset: vec3f,
  @location(3) normal: vec3f,
  @location(4) specular: vec4f,
  // For a point, the way from its centre; for a line, x is 1 if it runs more up than across.
  @location(5) disc: vec2f,
  @location(6) lookup: vec4f,
}

@vertex
fn fullVertex(corner: Vertex) -> Full {
  let offset = offsetOf(corner);
  var sides = Sides(colorOf(corner).rgb, ambientOf(corner));
  if (!PHONG) { sides = sidesOf(corner, offset); }
  let front = vec4f(sides.front, colorOf(corner).a);
  var disc = corner.stroke.xy * corner.stroke.z;
  if (DASHED) {
    let heading = abs(headingOf(corner, view.toClip * vec4f(offset, 1.0)));
    disc.x = step(heading.x * 1.001, heading.y);
  }
  let clip = clipOf(corner, offset);
  return Full(clip, front, sides.back, offset, normalOf(corner), specularOf(corner), disc, corner.lookup);
}

// The texels are: below the range, each step, above the range, and NaN.
fn fieldCoordinate(scalar: f32, isNan: bool) -> f32 {
  let value = select(scalar, log2(max(scalar, 1e-37)), field.logarithmic > 0.0);
  let share = (value - field.middle) * field.scale;
  var texel = 1.0 + clamp(floor((share + 0.5 + field.slack) * field.steps), 0.0, field.steps - 1.0);
  if (abs(share) > 0.5 + field.slack) { texel = step(0.0, share) * (field.steps + 1.0); }
  if (isNan) { texel = field.steps + 2.0; }
  return (texel + 0.5) / (field.steps + 3.0);
}

// A depth is kept as a whole number of 24 bits. An alpha of 0 stands for less than any, and 255 for more.
fn depthIn(texel: vec4f) -> f32 {
  return dot(floor(texel * 255.0 + 0.5) - vec4f(0.0, 0.0, 0.0, 128.0), vec4f(1.0, 256.0, 65536.0, 33554432.0));
}

// Rounding must not carry it onto the farther of two neighbouring depths.
fn halfway(near: f32, far: f32) -> f32 {
  return near + floor(0.5 * (far - near));
}

@fragment
fn fullFragment(pixel: Full, @builtin(front_facing) facing: bool) -> @location(0) vec4f {
  var color = vec4f(1.0);
  if (FIELD || TEXTURED) {
    var place = pixel.lookup.xy;
    if (FIELD) { place = vec2f(fieldCoordinate(place.x, place.y > 0.0), 0.5); }
    color = textureSample(skin, skinSampler, place);
  }
  color.a *= pixel.front.a;
  let depth = floor(pixel.clip.z * 16777215.0);
  if (PEEL || LAYER) {
    let place = pixel.clip.xy * view.tile.xy;
    let before = depthIn(textureSample(nearer, layerSampler, place));
    let own = depthIn(textureSample(layer, layerSampler, place));
    let after = depthIn(textureSample(farther, layerSampler, place));
    if (PEEL && (depth <= before || color.a == 0.0)) { discard; }
    // Layers meet halfway, so each fragment is in exactly one, even where its sample is off the pixel's centre.
    if (LAYER && (depth <= halfway(before, own) || depth > halfway(own, after))) { discard; }
  }
  for (var i = 0; i < PLANES; i++) {
    let ignored = (PARITY && i != CUT) || (CAP && i == CUT);
    if (!ignored && dot(view.planes[i], vec4f(pixel.offset, 1.0)) < 0.0) { discard; }
  }
  if (ROUND && dot(pixel.disc, pixel.disc) > 1.0) { discard; }
  if (DASHED) {
    // Counting along x or y, as OpenGL's stipple does, keeps one pattern over any number of short lines.
    let place = (pixel.clip.xy + view.tile.zw) / view.radii.z;
    if (fract(select(place.x, place.y, pixel.disc.x > 0.5) / pixel.lookup.w) * pixel.lookup.w > pixel.lookup.z - 0.01) { discard; }
  }
  if (PEEL) { return vec4f(unpacked(depth), 128.0 / 255.0); }
  var sides = Sides(pixel.front.rgb * color.rgb, pixel.back * color.rgb);
  if (PHONG) { sides = illuminated(pixel.offset, unit(pixel.normal), sides.front, sides.back, pixel.specular); }
  return vec4f(select(sides.back, sides.front, facing || LINES || POINTS), color.a);
}
