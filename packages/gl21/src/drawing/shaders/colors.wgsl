// The colours of a vertex.

// #include @triptych/core/src/draw-kit/lighting.wgsl

struct Colors {
  front: vec4f,
  back: vec4f,
  frontHighlight: vec3f,
  backHighlight: vec3f,
}

// The light that reaches one side.
struct Received {
  ambient: vec3f,
  diffuse: vec3f,
  specular: vec3f,
}

fn eyeNormal(given: vec3f) -> vec3f {
  let normal = object.normalToEye * (given + object.normal.xyz);
  return select(normal, unit(normal), object.normal.w > 0.0);
}

// Attenuation, times the spot's effect.
fn reach(light: Light, toLight: vec3f, span: f32) -> f32 {
  let aim = -dot(toLight, light.spot.xyz);
  let cone = step(light.spot.w, aim) * pow(max(aim, 1e-30), light.falloff.w);
  return cone / max(dot(light.falloff.xyz, vec3f(1.0, span, span * span)), 1e-30);
}

fn scattered(material: Material, color: vec4f, light: Received) -> vec4f {
  let diffuse = mix(material.diffuse, color, material.tracked.z);
  let ambient = mix(material.ambient.rgb, color.rgb, material.tracked.y);
  let emission = mix(material.emission.rgb, color.rgb, material.tracked.x);
  return vec4f(emission + ambient * light.ambient + diffuse.rgb * light.diffuse, diffuse.a);
}

fn highlight(material: Material, color: vec4f, light: Received) -> vec3f {
  return mix(material.specular.rgb, color.rgb, material.tracked.w) * light.specular;
}

// Not yet clamped.
fn colorsOf(position: vec4f, givenNormal: vec3f, givenColor: vec4f) -> Colors {
  let color = givenColor + object.color;
  if (!LIT) { return Colors(color, color, vec3f(), vec3f()); }
  let normal = eyeNormal(givenNormal);
  let shininess = vec2f(object.front.emission.w, object.back.emission.w);
  var place = vec3f();
  var toViewer = vec3f(0.0, 0.0, 1.0);
  if (LOCAL) {
    let eye = object.toEye * position;
    place = eye.xyz / select(eye.w, 1e-9, eye.w == 0.0);
    toViewer = select(toViewer, unit(-place), lighting.ambient.w > 0.0);
  }
  var front = Received(lighting.ambient.rgb, vec3f(), vec3f());
  var back = front;
  for (var i = 0; i < LIGHTS; i++) {
    let light = lighting.lights[i];
    var toLight = light.place.xyz;
    var strength = 1.0;
    if (LOCAL) {
      let way = toLight - place * light.place.w;
      toLight = unit(way);
      strength = reach(light, toLight, dot(way, toLight));
    }
    let diffuse = strength * diffuseShares(normal, toLight);
    let specular = strength * specularShares(normal, toLight, toViewer, shininess);
    front.ambient += strength * light.ambient.rgb;
    front.diffuse += diffuse.x * light.diffuse.rgb;
    front.specular += specular.x * light.specular.rgb;
    if (TWO_SIDED) {
      back.diffuse += diffuse.y * light.diffuse.rgb;
      back.specular += specular.y * light.specular.rgb;
    }
  }
  back.ambient = front.ambient;
  return Colors(
    scattered(object.front, color, front),
    scattered(object.back, color, back),
    highlight(object.front, color, front),
    highlight(object.back, color, back),
  );
}

fn summed(color: vec4f, added: vec3f) -> vec4f {
  return saturate(vec4f(color.rgb + added, color.a) + TIE_BREAK);
}
