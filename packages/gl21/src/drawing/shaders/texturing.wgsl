// Texture coordinates, borders and environments.

fn generated(stage: Unit, given: vec4f, position: vec4f, eye: vec4f, normal: vec3f) -> vec4f {
  let reflected = reflect(unit(eye.xyz), normal);
  let sphere = 0.5 * unit(reflected + vec3f(0.0, 0.0, 1.0)) + 0.5;
  var coords = select(given, position * stage.planes, stage.generators == vec4f(1.0));
  coords = select(coords, eye * stage.planes, stage.generators == vec4f(2.0));
  coords = select(coords, vec4f(sphere, 1.0), stage.generators == vec4f(3.0));
  coords = select(coords, vec4f(reflected, 1.0), stage.generators == vec4f(4.0));
  return select(coords, vec4f(normal, 1.0), stage.generators == vec4f(5.0));
}

// s, t and q. `corner` is that of a point.
fn coordsOf(stage: Unit, given: vec4f, position: vec4f, eye: vec4f, normal: vec3f, corner: vec2f) -> vec3f {
  if (POINTS && stage.options.y != 0.0) { return vec3f(0.5 + 0.5 * corner * vec2f(1.0, stage.options.y), 1.0); }
  if (GENERATED) { return (stage.matrix * generated(stage, given, position, eye, normal)).xyw; }
  return (stage.matrix * given).xyw;
}

fn texelOf(stage: Unit, image: texture_2d<f32>, reader: sampler, coords: vec3f) -> vec4f {
  let place = coords.xy / coords.z;
  let texel = textureSampleBias(image, reader, place, stage.options.x);
  if (!BORDERED) { return texel; }
  let shares = clamp(min(place, 1.0 - place) * stage.edge.xy + 0.5, stage.edge.zw, vec2f(1.0));
  return mix(stage.border, texel, shares.x * shares.y);
}

// What an environment can read, in the order of the sources' numbers. The unit's own colour is the last.
struct Sources {
  texel0: vec4f,
  texel1: vec4f,
  primary: vec4f,
  previous: vec4f,
}

fn sourceOf(sources: Sources, constant: vec4f, number: f32) -> vec4f {
  if (number < 0.5) { return sources.texel0; }
  if (number < 1.5) { return sources.texel1; }
  if (number < 2.5) { return sources.primary; }
  return select(constant, sources.previous, number < 3.5);
}

// Operands are numbered: colour, one minus colour, alpha, one minus alpha.
fn argumentOf(sources: Sources, constant: vec4f, choice: vec4f) -> vec4f {
  let color = sourceOf(sources, constant, choice.x);
  let value = vec4f(select(color.rgb, color.aaa, choice.y > 1.5), sourceOf(sources, constant, choice.z).a);
  return select(value, 1.0 - value, fract(0.5 * choice.yyyw) > vec4f(0.25));
}

// Numbered as FUNCTIONS in environments.ts.
fn applied(number: f32, a: vec4f, b: vec4f, c: vec4f) -> vec4f {
  if (number < 0.5) { return a; }
  if (number < 1.5) { return a * b; }
  if (number < 2.5) { return a + b; }
  if (number < 3.5) { return a + b - 0.5; }
  if (number < 4.5) { return mix(b, a, c); }
  if (number < 5.5) { return a - b; }
  return vec4f(4.0 * dot(a.rgb - 0.5, b.rgb - 0.5));
}

fn combined(stage: Unit, sources: Sources, texel: vec4f) -> vec4f {
  if (!COMBINED) { return sources.previous * texel; }
  let a = argumentOf(sources, stage.color, stage.first);
  let b = argumentOf(sources, stage.color, stage.second);
  let c = argumentOf(sources, stage.color, stage.third);
  let result = vec4f(applied(stage.functions.x, a, b, c).rgb, applied(stage.functions.y, a, b, c).a);
  return saturate(result * stage.functions.zzzw);
}

fn textured(primary: vec4f, coords0: vec3f, coords1: vec3f) -> vec4f {
  var sources = Sources(vec4f(), vec4f(), primary, primary);
  if (UNIT_0) { sources.texel0 = texelOf(raster.unit0, texture0, sampler0, coords0); }
  if (UNIT_1) { sources.texel1 = texelOf(raster.unit1, texture1, sampler1, coords1); }
  if (UNIT_0) { sources.previous = combined(raster.unit0, sources, sources.texel0); }
  if (UNIT_1) { sources.previous = combined(raster.unit1, sources, sources.texel1); }
  return sources.previous;
}
