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
override LIGHTS = 0;
override PLANES = 0;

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
  // The radius that the faces' depth bias makes room for, and that of the widest line.
  radii: vec4f,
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

@group(0) @binding(0) var<uniform> view: View;
@group(1) @binding(0) var<uniform> part: Part;

struct Vertex {
  @location(0) position: vec3f,
  @location(1) low: vec3f,
  @location(2) normal: vec3f,
  @location(3) color: vec4f,
  @location(4) material: vec3f,
  @location(5) anchor: vec3f,
  @location(6) stroke: vec4f,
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

fn clipOf(corner: Vertex, offset: vec3f) -> vec4f {
  let center = view.toClip * vec4f(offset, 1.0);
  if (!LINES && !POINTS) { return center; }
  var outward = corner.stroke.xy;
  var radius = max(corner.stroke.w, view.radii.y);
  var depthSteps = 2.0;
  if (LINES) {
    // The direction on the screen, found without dividing by w, so that it holds behind the eye too.
    let along = view.toClip * vec4f(turned(corner.stroke.xyz), 0.0);
    let screen = (along.xy * center.w - center.xy * along.w) * view.pixel.yx;
    let scaled = screen / max(max(abs(screen.x), abs(screen.y)), 1e-36);
    outward = unit(vec3f(-scaled.y, scaled.x, 0.0)).xy;
    radius = abs(corner.stroke.w);
    depthSteps = 1.0;
  }
  // Far enough to clear a face that slopes by 56 degrees.
  let forward = 1.5 * max(radius - view.radii.x, 0.0) * view.pixel.z;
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
  return plainOf(Vertex(position, vec3f(), vec3f(), color, vec3f(), vec3f(), stroke));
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
  return sidedOf(Vertex(position, vec3f(), normal, color, vec3f(), vec3f(), vec4f()));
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
  @location(5) disc: vec2f,
}

@vertex
fn fullVertex(corner: Vertex) -> Full {
  let offset = offsetOf(corner);
  var sides = Sides(colorOf(corner).rgb, ambientOf(corner));
  if (!PHONG) { sides = sidesOf(corner, offset); }
  let front = vec4f(sides.front, colorOf(corner).a);
  let disc = corner.stroke.xy * corner.stroke.z;
  return Full(clipOf(corner, offset), front, sides.back, offset, normalOf(corner), specularOf(corner), disc);
}

@fragment
fn fullFragment(pixel: Full, @builtin(front_facing) facing: bool) -> @location(0) vec4f {
  for (var i = 0; i < PLANES; i++) {
    if (dot(view.planes[i], vec4f(pixel.offset, 1.0)) < 0.0) { discard; }
  }
  if (ROUND) {
    if (dot(pixel.disc, pixel.disc) > 1.0) { discard; }
  }
  var sides = Sides(pixel.front.rgb, pixel.back);
  if (PHONG) { sides = illuminated(pixel.offset, unit(pixel.normal), pixel.front.rgb, pixel.back, pixel.specular); }
  return vec4f(select(sides.back, sides.front, facing || LINES || POINTS), pixel.front.a);
}
