// Reading colour maps and the depths of translucent layers.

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
