// What comes after a fragment has its colour.

// Colours such as 0.5 and 0.9 lie midway between two levels, where the error of interpolation would pick one.
const TIE_BREAK = 3e-5;

// Alpha is compared as the frame would hold it. `test` is 1 where less, equal and greater pass, and then the reference.
fn passesAlphaTest(alpha: f32, test: vec4f) -> bool {
  let order = sign(floor(saturate(alpha) * 255.0 + 0.5) - test.w);
  return dot(vec3f(vec3f(order) == vec3f(-1.0, 0.0, 1.0)), test.xyz) > 0.0;
}

// `ink` has a scale and an offset. If its z is not 0, that is the value of the one bit that is taken of each channel.
fn inked(color: vec4f, ink: vec4f) -> vec4f {
  let bit = floor(2.0 * fract((floor(color * 255.0 + 0.5) + 0.5) / max(2.0 * ink.z, 1.0)));
  return select(color, bit, ink.z > 0.0) * ink.x + ink.y;
}
