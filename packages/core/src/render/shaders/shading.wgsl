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
  return (shifted - vec3f(shifted.yz, 0.0) * 256.0) / 255.0;
}

// The w of `specular` is the shininess.
fn illuminated(offset: vec3f, normal: vec3f, diffuse: vec3f, ambient: vec3f, specular: vec4f) -> Sides {
  var front = ambient * view.ambient.rgb;
  var back = front;
  for (var i = 0; i < LIGHTS; i++) {
    var toLight = view.lights[i].place.xyz;
    if (POINT_LIGHTS) { toLight = unit(toLight - offset * view.lights[i].place.w); }
    let shares = diffuseShares(normal, toLight);
    let scattered = diffuse * view.lights[i].color.rgb;
    front += scattered * shares.x;
    back += scattered * shares.y;
    if (MATERIAL) {
      let highlights = specularShares(normal, toLight, view.toViewer.xyz, specular.ww);
      let mirrored = specular.rgb * view.lights[i].color.rgb;
      front += mirrored * highlights.x;
      back += mirrored * highlights.y;
    }
  }
  return Sides(min(front, vec3f(1.0)), min(back, vec3f(1.0)));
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
