// Each stage has an override of its own, which the other must not be given.
override DEPTH = 2.0;
override GAIN = 0.0;

@group(0) @binding(0) var<uniform> tint: vec4f;

@vertex fn place(@location(0) corner: vec2f) -> @builtin(position) vec4f {
  return vec4f(corner, DEPTH, 1.0);
}

@fragment fn paint() -> @location(0) vec4f {
  return GAIN * tint;
}
