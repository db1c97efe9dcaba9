// Reading colour maps and the depths of translucent layers.

// A scalar is interpolated as its distance from the middle of the range, which keeps its digits. See `difference`.
fn fromMiddle(high: f32, low: f32) -> f32 {
  if (field.logarithmic > 0.0) { return high; }
  return max(high - field.middle, view.eyeLow.w) + (low - field.middleLow);
}

// The texels are: below the range, each step, above the range, and NaN.
fn fieldCoordinate(scalar: f32, isNan: bool) -> f32 {
  let share = select(scalar, log2(max(scalar, 1e-37)) - field.middle, field.logarithmic > 0.0) * field.scale;
  var texel = 1.0 + clamp(floor((share + 0.5 + field.slack) * field.steps), 0.0, field.steps - 1.0);
  if (abs(share) > 0.5 + field.slack) { texel = step(0.0, share) * (field.steps + 1.0); }
  if (isNan) { texel = field.steps + 2.0; }
  return (texel + 0.5) / (field.steps + 3.0);
}

// A depth is kept as a whole number of 24 bits. An alpha of 0 stands for less than any, and 255 for more.
fn depthIn(texel: vec4f) -> f32 {
  // Every partial sum is a whole number that a float32 holds, so the order of adding does not matter.
  let depth = dot(floor(texel.rgb * 255.0 + 0.5), vec3f(1.0, 256.0, 65536.0));
  return select(depth, sign(texel.a - 0.5) * 67108864.0, abs(texel.a - 0.5) > 0.25);
}

// Rounding must not carry it onto the farther of two neighbouring depths.
fn halfway(near: f32, far: f32) -> f32 {
  return near + floor(0.5 * (far - near));
}
