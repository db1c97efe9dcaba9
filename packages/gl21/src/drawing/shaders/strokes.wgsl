// Lines and points, each drawn as a quad. Pixels count from the bottom left, as in OpenGL.

// A corner of such a quad.
struct Stroke {
  clip: vec4f,
  // Of a line, times w: across it from -1 to 1, the pixels from its start and to its end, and 1.
  // Of a point: the corner, from -1 to 1.
  shape: vec4f,
  // The stipple's counter, times w.
  dash: f32,
  front: bool,
}

// What packing.ts keeps in the w of the attribute `third`.
struct Role {
  // Whether the corner is at a line's end or a point's right, then whether it is on the left or at the top.
  far: bool,
  side: f32,
  // The provoking vertex: 0 this one, 1 `other`, 2 `third`.
  provoker: f32,
  phase: f32,
}

// Mesa rounds positions to 256ths of a pixel.
const HALF_STEP = 1.0 / 512.0;
// A distance that no rasteriser rounds away.
const CLEARANCE = 0.125;
// Further along a line than any frame reaches.
const OFF_FRAME = 32768.0;

fn roleOf(code: f32) -> Role {
  let digits = floor(code * vec4f(1.0, 0.5, 0.25, 0.0625));
  let fields = digits - vec4f(digits.yzw, 0.0) * vec4f(2.0, 2.0, 4.0, 0.0);
  return Role(fields.x > 0.0, 2.0 * fields.y - 1.0, fields.z, fields.w);
}

// Pixels times w.
fn scaledPixel(clip: vec4f) -> vec2f {
  return (clip.xy + clip.w) * raster.frame.xy;
}

fn shifted(clip: vec4f, pixels: vec2f) -> vec4f {
  return vec4f(clip.xy + pixels / raster.frame.xy * clip.w, clip.zw);
}

fn pointCorner(clip: vec4f, eye: vec4f, role: Role) -> Stroke {
  let span = length(eye.xyz);
  let fade = inverseSqrt(max(dot(raster.attenuation.xyz, vec3f(1.0, span, span * span)), 1e-30));
  var size = clamp(raster.stroke.x * select(1.0, fade, raster.attenuation.w > 0.0), raster.stroke.y, raster.stroke.z);
  let center = scaledPixel(clip) / clip.w;
  let corner = vec2f(select(-1.0, 1.0, role.far), role.side);
  var snap = vec2f();
  // As in Mesa. A smaller disc could miss every pixel's centre.
  if (SMOOTH) { size = max(size, 2.0); }
  if (raster.frame.z > 0.0) {
    size = max(ceil(size - 0.5), 1.0);
    let odd = fract(0.5 * size);
    snap = floor(center + (0.5 - odd + HALF_STEP)) + odd - center;
  }
  let inside = all(center >= raster.viewport.xy - HALF_STEP) && all(center <= raster.viewport.zw + HALF_STEP);
  let radius = select(0.0, 0.5 * size, inside);
  return Stroke(shifted(clip, snap + radius * corner), vec4f(corner, 0.0, 1.0), 0.0, true);
}

// How far an end moves along the major axis. By the diamond rule, a pixel whose diamond holds it is not yet passed.
fn diamondShift(pixel: vec2f, major: vec2f) -> f32 {
  let offset = fract(pixel + HALF_STEP) - (0.5 + HALF_STEP);
  let past = dot(offset, major);
  let passed = past > HALF_STEP && abs(offset.x) + abs(offset.y) > 0.5 - HALF_STEP;
  return select(min(past, -CLEARANCE), max(past, CLEARANCE), passed) - past;
}

fn distanceOf(clip: vec4f, axis: vec2f, behindEye: f32) -> f32 {
  return select(behindEye, clamp(dot(scaledPixel(clip), axis) / clip.w, -OFF_FRAME, OFF_FRAME), clip.w > 0.0);
}

// A quad that reaches behind the eye fans out. `strokeCoverage` cuts it back to its width, which keeps the colours and
// coordinates right, as moving its end would not.
fn lineCorner(start: vec4f, end: vec4f, role: Role) -> Stroke {
  let clip = select(start, end, role.far);
  let ahead = start.w > 0.0 && end.w > 0.0;
  // Found without dividing by w, so that it holds behind the eye too.
  let screen = (end.xy * start.w - start.xy * end.w) * raster.frame.xy;
  let longest = max(abs(screen.x), abs(screen.y));
  let slope = screen / max(longest, 1e-36);
  var axis = unit(vec3f(slope, 0.0)).xy;
  var along = vec2f();
  var sideways = vec2f();
  var phase = role.phase;
  if (raster.frame.z > 0.0) {
    axis = sign(slope) * select(vec2f(0.0, 1.0), vec2f(1.0, 0.0), abs(slope.x) >= abs(slope.y) - 1e-5);
    let minor = abs(axis.yx);
    sideways = minor * (0.5 * role.side * raster.stroke.x);
    if (clip.w > 0.0) {
      let pixel = scaledPixel(clip) / clip.w;
      along = slope * diamondShift(pixel, axis);
      // Of two pixel centres on the sides of a level or upright line, the lower or the left one is drawn.
      if (ahead && abs(dot(screen, minor)) < HALF_STEP * start.w * end.w) {
        sideways = minor * (ceil(pixel + sideways - (0.5 + HALF_STEP)) - pixel);
      }
    }
    phase += 0.49;
  } else {
    let fringe = select(0.0, 0.5, SMOOTH);
    sideways = vec2f(-axis.y, axis.x) * (role.side * (0.5 * raster.stroke.x + fringe));
    along = axis * select(-fringe, fringe, role.far);
  }
  var moved = shifted(clip, along + sideways);
  if (ahead && !SMOOTH) {
    // The depth goes on as it does along the line, so that lines and the faces that they lie in agree.
    let share = dot(along, slope) / (dot(slope, slope) * max(longest, start.w * end.w) + 1e-36);
    let depth = moved.z + share * (end.z * start.w - start.z * end.w) * clip.w;
    moved.z = clamp(depth, min(moved.z, 0.0), max(moved.z, moved.w));
  }
  let reached = dot(scaledPixel(moved), axis);
  let fromStart = reached - distanceOf(start, axis, -OFF_FRAME) * clip.w;
  let toEnd = distanceOf(end, axis, OFF_FRAME) * clip.w - reached;
  let across = select(role.side * clip.w, 0.0, ahead && !SMOOTH);
  return Stroke(moved, vec4f(across, fromStart, toEnd, clip.w), fromStart + phase * clip.w, true);
}

// Gives a corner the facing, the culling and the offset of the triangle `a`, `b`, `c`.
fn outlined(given: Stroke, a: vec4f, b: vec4f, c: vec4f) -> Stroke {
  var stroke = given;
  let toB = b * a.w - a * b.w;
  let toC = c * a.w - a * c.w;
  let area = toB.x * toC.y - toB.y * toC.x;
  stroke.front = area * a.w * raster.frame.w > 0.0;
  let rise = abs(toB.z * toC.yx - toC.z * toB.yx) / (max(abs(area), 1e-30) * raster.frame.xy);
  stroke.clip.z += (raster.outline.z * min(max(rise.x, rise.y), 1.0) + raster.outline.w) * stroke.clip.w;
  if (select(raster.outline.y, raster.outline.x, stroke.front) == 0.0) { stroke.clip = vec4f(0.0, 0.0, -1.0, 1.0); }
  return stroke;
}

// The share of a pixel that is covered; below 0 where there is no fragment.
fn strokeCoverage(shape: vec4f, dash: f32) -> f32 {
  if (isOutside(shape)) { return -1.0; }
  if (POINTS) { return 1.0; }
  let place = shape.xyz / shape.w;
  if (DASHED) {
    let bit = floor(16.0 * fract(max(dash / shape.w, 0.0) / (16.0 * raster.stroke.z)));
    if (fract((raster.stroke.y + 0.5) * exp2(-1.0 - bit)) < 0.5) { return -1.0; }
  }
  if (!SMOOTH) { return 1.0; }
  let sideways = (1.0 - abs(place.x)) * (0.5 * raster.stroke.x + 0.5);
  return saturate(sideways) * saturate(min(min(place.y, place.z) + 0.5, place.y + place.z));
}

fn isOutside(shape: vec4f) -> bool {
  // Mesa's smooth points are solid discs.
  if (POINTS) { return SMOOTH && dot(shape.xy, shape.xy) > 1.0; }
  return abs(shape.x / shape.w) > 1.0;
}
