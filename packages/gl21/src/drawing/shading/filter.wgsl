// #text
// OpenGL's filters, for one sampler. Each `_N` stands for a name of its own. It needs `texel_N`, which reads one texel;
// `TAPS_N`, which is 4, or 8 for a volume; and `SHADOW_N`.

fn filtered_N(image: Image, place: vec3f, offset: vec3f, level: f32, linear: f32, reference: f32) -> vec4f {
  let size = sizeAt(image, level);
  let blends = linear * vec3f(1.0, 1.0, image.wraps.w);
  let exact = inTexels(image, place, size) + offset - 0.5 * blends;
  let past = fract(exact) * blends;
  var sum = vec4f();
  for (var tap = 0; tap < TAPS_N; tap++) {
    let corner = floor(2.0 * fract((f32(tap) + 0.5) * vec3f(0.5, 0.25, 0.125)));
    let weights = mix(1.0 - past, past, corner);
    let weight = weights.x * weights.y * weights.z;
    if (weight > 0.0) {
      let texel = wrapped(image, floor(exact) + corner, size, 0.25 * linear);
      var value = image.border;
      if (all(texel >= vec3f()) && all(texel < size)) { value = texel_N(image, texel, level); }
      if (SHADOW_N) { value = compared(image, reference, value.x); }
      sum += weight * value;
    }
  }
  return sum;
}

fn sampled_N(image: Image, place: vec3f, offset: vec3f, detail: f32, reference: f32) -> vec4f {
  let choice = levelOf(image, detail);
  var sum = vec4f();
  for (var next = 0; next < 2; next++) {
    let weight = abs(1.0 - f32(next) - fract(choice.x));
    if (weight > 0.0) { sum += weight * filtered_N(image, place, offset, floor(choice.x) + f32(next), choice.y, reference); }
  }
  return sum;
}
