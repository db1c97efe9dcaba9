// Reading colour maps and the depths of translucent layers.

// What a pixel needs of a scalar and its `Field`: the scaled scalar, `logScale`, `slack` or -1 for NaN, and `steps`.
// The middle is subtracted here, so that interpolation keeps the digits of a narrow range far from zero.
fn lookupOf(scalar: vec2f, field: Field) -> vec4f {
  let difference = settled(vec3f(scalar.x - field.middle)).x + (scalar.y - field.middleLow);
  let slack = select(field.slack, -1.0, scalar.x > 2e36);
  return vec4f(clamp(difference * field.scale, -1e34, 1e34), field.logScale, slack, field.steps);
}

// The texels are: below the range, each step, above the range, and NaN.
fn fieldCoordinate(lookup: vec4f) -> f32 {
  let share = select(lookup.x, log2(max(lookup.x, 1e-37)) * lookup.y, lookup.y != 0.0);
  let reach = 0.5 + lookup.z;
  let steps = floor(lookup.w + 0.5);
  var texel = 1.0 + clamp(floor((share + reach) * steps), 0.0, steps - 1.0);
  if (abs(share) > reach) { texel = step(0.0, share) * (steps + 1.0); }
  if (reach < 0.0) { texel = steps + 2.0; }
  return (texel + 0.5) / 1027.0;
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
