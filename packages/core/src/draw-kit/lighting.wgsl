// The terms of OpenGL 2.1's lighting equation, for the front (x) and the back (y) of a surface at once.

// Like normalize, but zero stays zero.
fn unit(direction: vec3f) -> vec3f {
  return direction * inverseSqrt(max(dot(direction, direction), 1e-36));
}

fn diffuseShares(normal: vec3f, toLight: vec3f) -> vec2f {
  let facing = dot(normal, toLight);
  return max(vec2f(facing, -facing), vec2f(0.0));
}

// A side that is turned away from the light has no highlight.
fn specularShares(normal: vec3f, toLight: vec3f, toViewer: vec3f, shininess: vec2f) -> vec2f {
  let facing = dot(normal, unit(toLight + toViewer));
  // OpenGL takes 0 to the power of 0 as 1; shading languages leave it undefined.
  let highlight = pow(max(vec2f(facing, -facing), vec2f(1e-30)), shininess);
  return highlight * sign(diffuseShares(normal, toLight));
}
