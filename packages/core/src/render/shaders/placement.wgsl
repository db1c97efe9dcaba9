// From a vertex to clip space, with lines and points widened to triangles.

fn turned(direction: vec3f) -> vec3f {
  if (TRANSFORMED) { return part.linear * direction; }
  return direction;
}

// The difference of two doubles, each given as a float32 and the rest. A compiler may reorder a sum, as Metal's does,
// which would add the low parts to the high ones and lose them. It cannot see through a bound that is a uniform.
fn difference(high: vec3f, low: vec3f, otherHigh: vec4f, otherLow: vec4f) -> vec3f {
  return max(high - otherHigh.xyz, view.eyeLow.www) + (low - otherLow.xyz);
}

fn vertexOffset(corner: Vertex) -> vec3f {
  if (TRANSFORMED) {
    if (PRECISE) {
      return part.linear * difference(corner.position, corner.low, part.pivotHigh, part.pivotLow) + part.origin.xyz;
    }
    return part.linear * corner.position + (part.origin.xyz - view.eyeHigh.xyz);
  }
  if (PRECISE) { return difference(corner.position, corner.low, view.eyeHigh, view.eyeLow); }
  return corner.position - view.eyeHigh.xyz;
}

// A quad that reached behind the eye would fan out. Its end slides along the line to where the near plane cuts it off.
fn offsetOf(corner: Vertex) -> vec3f {
  let offset = vertexOffset(corner);
  if (!LINES) { return offset; }
  let along = turned(corner.stroke.xyz);
  let excess = dot(offset, view.toViewer.xyz) + view.pixel.w;
  let rise = dot(along, view.toViewer.xyz);
  if (excess <= 0.0 || rise == 0.0) { return offset; }
  return offset - along * (excess / rise);
}

// A line's direction on the screen. It is found without dividing by w, so that it holds behind the eye too.
fn headingOf(corner: Vertex, center: vec4f) -> vec2f {
  let along = view.toClip * vec4f(turned(corner.stroke.xyz), 0.0);
  let screen = (along.xy * center.w - center.xy * along.w) * view.pixel.yx;
  return screen / max(max(abs(screen.x), abs(screen.y)), 1e-36);
}

fn clipOf(corner: Vertex, offset: vec3f) -> vec4f {
  let center = view.toClip * vec4f(offset, 1.0);
  if (!LINES && !POINTS) {
    if (DEPTH_OFFSET == 0.0) { return center; }
    return vec4f(center.xy, center.z - DEPTH_OFFSET * view.pixel.z, center.w);
  }
  var outward = corner.stroke.xy;
  var radius = max(corner.stroke.w, view.radii.y);
  var depthSteps = 2.0;
  if (LINES) {
    let heading = headingOf(corner, center);
    outward = unit(vec3f(-heading.y, heading.x, 0.0)).xy;
    radius = abs(corner.stroke.w);
    depthSteps = 1.0;
  }
  // Far enough to clear a face that slopes by 56 degrees.
  let forward = (1.5 * max(radius - view.radii.x, 0.0) + DEPTH_OFFSET) * view.pixel.z;
  let sideways = outward * corner.stroke.w * view.pixel.xy * center.w;
  // It never crosses the near plane, and what comes close to it keeps its order.
  let depth = max(center.z - (forward + depthSteps * 5e-7 * center.w), center.z / 1024.0);
  return vec4f(center.xy + sideways, depth, center.w);
}
