// What the scene shader is given. An "offset" is a position minus the eye, in the world's axes.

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
  middleLow: f32,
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
