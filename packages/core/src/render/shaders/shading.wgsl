// The colours of the two sides of a surface.

// #include ../../draw-kit/lighting.wgsl

struct Sides {
  front: vec3f,
  back: vec3f,
}

fn colorOf(corner: Vertex) -> vec4f {
  if (STREAMED) { return corner.color * row.tint; }
  return row.tint;
}

fn normalOf(corner: Vertex) -> vec3f {
  return unit(turnedNormal(corner.normal));
}

// Three bytes held in one float, red lowest.
fn unpacked(bytes: f32) -> vec3f {
  let shifted = floor(bytes * vec3f(1.0, 1.0 / 256.0, 1.0 / 65536.0));
  // The second floor keeps a compiler from dividing the large terms before it subtracts them.
  return floor(shifted - vec3f(shifted.yz, 0.0) * 256.0) / 255.0;
}

// One of the material's colours, or the vertex's own where the material has none.
fn materialOr(bytes: f32, corner: Vertex) -> vec3f {
  if (MATERIAL && bytes >= 0.0) { return unpacked(bytes); }
  return colorOf(corner).rgb;
}

// Its w is the shininess.
fn specularOfRow() -> vec4f {
  return vec4f(unpacked(row.specular), row.shininess);
}

// What one light adds.
fn lightFrom(light: Light, offset: vec3f, normal: vec3f, diffuse: vec3f, specular: vec4f, sum: Sides) -> Sides {
  var toLight = light.place;
  if (POINT_LIGHTS) { toLight = unit(toLight - offset * light.isPoint); }
  let shares = diffuseShares(normal, toLight);
  let scattered = diffuse * light.color;
  let matte = Sides(sum.front + scattered * shares.x, sum.back + scattered * shares.y);
  if (!MATERIAL) { return matte; }
  let highlights = specularShares(normal, toLight, view.toViewer, specular.ww);
  let mirrored = specular.rgb * light.color;
  return Sides(matte.front + mirrored * highlights.x, matte.back + mirrored * highlights.y);
}

fn illuminated(offset: vec3f, normal: vec3f, diffuse: vec3f, ambient: vec3f, specular: vec4f) -> Sides {
  var sum = Sides(ambient * view.ambient, ambient * view.ambient);
  // Not every compiler unrolls a loop of one turn, and indexing by its counter is slow.
  if (LIGHTS == 1) {
    sum = lightFrom(view.lights[0], offset, normal, diffuse, specular, sum);
  } else {
    for (var i = 0; i < LIGHTS; i++) { sum = lightFrom(view.lights[i], offset, normal, diffuse, specular, sum); }
  }
  return Sides(min(sum.front, vec3f(1.0)), min(sum.back, vec3f(1.0)));
}

fn isLitAtEachPixel() -> bool {
  return PHONG && row.lighting == 2.0;
}

// What is lit at each pixel hands on its diffuse and its ambient colour instead.
fn sidesOf(corner: Vertex, offset: vec3f) -> Sides {
  let given = Sides(materialOr(row.diffuse, corner), materialOr(row.ambient, corner));
  if (!LIT || (UNLIT && row.lighting == 0.0) || isLitAtEachPixel()) { return given; }
  var litAt = offset;
  if (ANCHORED) { litAt += turned(corner.anchor); }
  return illuminated(litAt, normalOf(corner), given.front, given.back, specularOfRow());
}
