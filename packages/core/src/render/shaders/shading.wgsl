// The colours of the two sides of a surface.

// #include ./lighting.wgsl

struct Sides {
  front: vec3f,
  back: vec3f,
}

fn colorOf(corner: Vertex) -> vec4f {
  if (STREAMED) { return corner.color; }
  return part.color;
}

fn materialOf(corner: Vertex) -> vec3f {
  if (STREAMED) { return corner.material; }
  return part.material.xyz;
}

fn normalOf(corner: Vertex) -> vec3f {
  if (TRANSFORMED) { return unit(part.cofactors * corner.normal); }
  return corner.normal;
}

// Three bytes held in one float, red lowest.
fn unpacked(bytes: f32) -> vec3f {
  let shifted = floor(bytes * vec3f(1.0, 1.0 / 256.0, 1.0 / 65536.0));
  // The second floor keeps a compiler from dividing the large terms before it subtracts them.
  return floor(shifted - vec3f(shifted.yz, 0.0) * 256.0) / 255.0;
}

// What one light adds. The w of `specular` is the shininess.
fn lightFrom(light: Light, offset: vec3f, normal: vec3f, diffuse: vec3f, specular: vec4f, sum: Sides) -> Sides {
  var toLight = light.place.xyz;
  if (POINT_LIGHTS) { toLight = unit(toLight - offset * light.place.w); }
  let shares = diffuseShares(normal, toLight);
  let scattered = diffuse * light.color.rgb;
  let matte = Sides(sum.front + scattered * shares.x, sum.back + scattered * shares.y);
  if (!MATERIAL) { return matte; }
  let highlights = specularShares(normal, toLight, view.toViewer.xyz, specular.ww);
  let mirrored = specular.rgb * light.color.rgb;
  return Sides(matte.front + mirrored * highlights.x, matte.back + mirrored * highlights.y);
}

fn illuminated(offset: vec3f, normal: vec3f, diffuse: vec3f, ambient: vec3f, specular: vec4f) -> Sides {
  var sum = Sides(ambient * view.ambient.rgb, ambient * view.ambient.rgb);
  // Not every compiler unrolls a loop of one turn, and indexing by its counter is slow.
  if (LIGHTS == 1) {
    sum = lightFrom(view.lights[0], offset, normal, diffuse, specular, sum);
  } else {
    for (var i = 0; i < LIGHTS; i++) { sum = lightFrom(view.lights[i], offset, normal, diffuse, specular, sum); }
  }
  return Sides(min(sum.front, vec3f(1.0)), min(sum.back, vec3f(1.0)));
}

fn ambientOf(corner: Vertex) -> vec3f {
  if (MATERIAL) { return unpacked(materialOf(corner).x); }
  return colorOf(corner).rgb;
}

fn specularOf(corner: Vertex) -> vec4f {
  if (MATERIAL) { return vec4f(unpacked(materialOf(corner).y), materialOf(corner).z); }
  return vec4f(0.0);
}

fn sidesOf(corner: Vertex, offset: vec3f) -> Sides {
  let color = colorOf(corner).rgb;
  if (!LIT) { return Sides(color, color); }
  var litAt = offset;
  if (ANCHORED) { litAt += turned(corner.anchor); }
  return illuminated(litAt, normalOf(corner), color, ambientOf(corner), specularOf(corner));
}
