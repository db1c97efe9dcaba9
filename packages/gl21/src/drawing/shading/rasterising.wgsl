// #text
// What the shaders of programs share with the built-in one.

// #include @triptych/core/src/draw-kit/lighting.wgsl
// #include ../shaders/strokes.wgsl
// #include ../shaders/fragments.wgsl

// The start of `Raster` in blocks.wgsl.
struct Raster {
  frame: vec4f,
  viewport: vec4f,
  stroke: vec4f,
  attenuation: vec4f,
  outline: vec4f,
}

var<private> raster: Raster;

// A float as three small whole numbers: the two halves of its digits, and their scale.
fn toWholes(value: f32) -> vec3f {
  let exponent = floor(log2(max(abs(value), 1e-30))) - 24.0;
  let digits = value * exp2(-exponent);
  let high = floor(digits / 8192.0);
  return vec3f(high, digits - 8192.0 * high, exponent);
}

fn fromWholes(wholes: vec3f) -> f32 {
  return (8192.0 * wholes.x + wholes.y) * exp2(wholes.z);
}
