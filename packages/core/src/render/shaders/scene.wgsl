// Draws every entity.
// Each varying and each attribute costs time, even unread. So there are three sets of varyings: plain, sided and full;
// and the commonest draws have lean entries, which declare only the attributes that they use.

// #include ./inputs.wgsl
// #include ./placement.wgsl
// #include ./shading.wgsl
// #include ./lookups.wgsl

struct Plain {
  @builtin(position) @invariant clip: vec4f,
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
  return plainOf(Vertex(position, vec3f(), vec3f(), color, vec3f(), vec3f(), stroke, vec4f()));
}

@fragment
fn plainFragment(@location(0) color: vec4f) -> @location(0) vec4f {
  return color;
}

struct Sided {
  @builtin(position) @invariant clip: vec4f,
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
  return sidedOf(Vertex(position, vec3f(), normal, color, vec3f(), vec3f(), vec4f(), vec4f()));
}

// For a large surface of one colour.
@vertex
fn sidedMonoVertex(@location(0) position: vec3f, @location(2) normal: vec3f) -> Sided {
  return sidedOf(Vertex(position, vec3f(), normal, vec4f(), vec3f(), vec3f(), vec4f(), vec4f()));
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
  @builtin(position) @invariant clip: vec4f,
  @location(0) front: vec4f,
  @location(1) back: vec3f,
  @location(2) offset: vec3f,
  @location(3) normal: vec3f,
  @location(4) specular: vec4f,
  // For a point, the way from its centre; for a line, x is 1 if it runs more up than across.
  @location(5) disc: vec2f,
  @location(6) lookup: vec4f,
}

@vertex
fn fullVertex(corner: Vertex) -> Full {
  let offset = offsetOf(corner);
  var sides = Sides(colorOf(corner).rgb, ambientOf(corner));
  if (!PHONG) { sides = sidesOf(corner, offset); }
  let front = vec4f(sides.front, colorOf(corner).a);
  var disc = corner.stroke.xy * corner.stroke.z;
  if (DASHED) {
    let heading = abs(headingOf(corner, view.toClip * vec4f(offset, 1.0)));
    disc.x = step(heading.x * 1.001, heading.y);
  }
  let clip = clipOf(corner, offset);
  var lookup = corner.lookup;
  if (FIELD) { lookup = vec4f(fromMiddle(lookup.x, lookup.y), f32(lookup.x > 2e36), lookup.zw); }
  return Full(clip, front, sides.back, offset, normalOf(corner), specularOf(corner), disc, lookup);
}

@fragment
fn fullFragment(pixel: Full, @builtin(front_facing) facing: bool) -> @location(0) vec4f {
  var color = vec4f(1.0);
  if (FIELD || TEXTURED) {
    var place = pixel.lookup.xy;
    if (FIELD) { place = vec2f(fieldCoordinate(place.x, place.y > 0.0), 0.5); }
    color = textureSample(skin, skinSampler, place);
  }
  color.a *= pixel.front.a;
  let depth = floor(pixel.clip.z * 16777215.0);
  if (PEEL || LAYER) {
    let place = pixel.clip.xy * view.tile.xy;
    let before = depthIn(textureSample(nearer, layerSampler, place));
    let own = depthIn(textureSample(layer, layerSampler, place));
    let after = depthIn(textureSample(farther, layerSampler, place));
    if (PEEL && (depth <= before || color.a == 0.0)) { discard; }
    // Layers meet halfway, so each fragment is in exactly one, even where its sample is off the pixel's centre.
    if (LAYER && (depth <= halfway(before, own) || depth > halfway(own, after))) { discard; }
  }
  // The test lets a compiler drop `view`, which WebGL1's least 16 fragment vectors cannot hold.
  if (PLANES > 0) {
    for (var i = 0; i < PLANES; i++) {
      let ignored = (PARITY && i != CUT) || (CAP && i == CUT);
      if (!ignored && dot(view.planes[i], vec4f(pixel.offset, 1.0)) < 0.0) { discard; }
    }
  }
  if (ROUND && dot(pixel.disc, pixel.disc) > 1.0) { discard; }
  if (DASHED) {
    // Counting along x or y, as OpenGL's stipple does, keeps one pattern over any number of short lines.
    let place = (pixel.clip.xy + view.tile.zw) / view.radii.z;
    if (fract(select(place.x, place.y, pixel.disc.x > 0.5) / pixel.lookup.w) * pixel.lookup.w > pixel.lookup.z - 0.01) { discard; }
  }
  if (PEEL) { return vec4f(unpacked(depth), 128.0 / 255.0); }
  var sides = Sides(pixel.front.rgb * color.rgb, pixel.back * color.rgb);
  if (PHONG) { sides = illuminated(pixel.offset, unit(pixel.normal), sides.front, sides.back, pixel.specular); }
  return vec4f(select(sides.back, sides.front, facing || LINES || POINTS), color.a);
}
