// #text
// Finding texels in an atlas, as textures/atlas.ts lays it out. All is in floats, so that it runs on WebGL1.

struct Image {
  // The width, the height and the layers of the base level, and the number of levels.
  size: vec4f,
  // The columns and the rows of tiles, and one over the atlas's width and height.
  grid: vec4f,
  // For s, t and r: one of the modes below. The w is 1 if the layers are a volume.
  wraps: vec4f,
  // 1 if magnifying is linear; the same of minifying; 0, 1 or 2 for no, the nearest or two mipmaps; and the bias.
  filters: vec4f,
  // The least and the greatest level of detail.
  limits: vec4f,
  // 1 where a reference that is less, equal or greater passes.
  passes: vec4f,
  border: vec4f,
}

const REPEAT = 0.0;
const MIRROR = 1.0;
const EDGE = 2.0;
const CLAMP = 3.0;

fn sizeAt(image: Image, level: f32) -> vec3f {
  let halved = max(floor((image.size.xyz + 0.5) * exp2(-level)), vec3f(1.0));
  return vec3f(halved.xy, mix(image.size.z, halved.z, image.wraps.w));
}

// Where a texel's first word is, in the atlas's coordinates.
fn placeOf(image: Image, words: f32, texel: vec3f, level: f32) -> vec2f {
  var corner = vec2f(sign(level) * image.grid.x * words * image.size.x, 0.0);
  for (var above = 1; above < 16; above++) {
    if (f32(above) >= level) { break; }
    corner.y += image.grid.y * sizeAt(image, f32(above)).y;
  }
  let row = floor((texel.z + 0.5) / image.grid.x);
  let within = vec2f(texel.z - row * image.grid.x, row) * sizeAt(image, level).xy + texel.xy;
  return (corner + within * vec2f(words, 1.0) + 0.5) * image.grid.zw;
}

// What is left outside the level is border.
fn wrapped(image: Image, texel: vec3f, size: vec3f, linear: f32) -> vec3f {
  let modes = image.wraps.xyz;
  let doubled = texel - 2.0 * size * floor((texel + 0.5) / (2.0 * size));
  var result = select(texel, doubled - size * step(size, doubled), modes == vec3f(REPEAT));
  result = select(result, min(doubled, 2.0 * size - 1.0 - doubled), modes == vec3f(MIRROR));
  let inside = clamp(texel, vec3f(), size - 1.0);
  return select(select(result, inside, modes == vec3f(EDGE)), inside, modes + linear == vec3f(CLAMP));
}

// Coordinates in texels. A layer's number stays as it is.
fn inTexels(image: Image, place: vec3f, size: vec3f) -> vec3f {
  let held = select(place, saturate(place), image.wraps.xyz == vec3f(CLAMP));
  return vec3f(held.xy * size.xy, mix(held.z + 0.5, held.z * size.z, image.wraps.w));
}

fn detailOf(image: Image, dx: vec3f, dy: vec3f) -> f32 {
  let size = image.size.xyz * vec3f(1.0, 1.0, image.wraps.w);
  return 0.5 * log2(max(max(dot(dx * size, dx * size), dot(dy * size, dy * size)), 1e-30));
}

// The level to read, which may lie between two; and 1 if the filter within a level is linear.
fn levelOf(image: Image, given: f32) -> vec2f {
  let detail = clamp(given + image.filters.w, image.limits.x, max(image.limits.x, image.limits.y));
  let level = clamp(detail, 0.0, image.size.w - 1.0);
  return vec2f(select(ceil(level - 0.5), level, image.filters.z > 1.5), select(image.filters.x, image.filters.y, detail > 0.0));
}

// The face of a cube that `major` points at, and where `way` meets its plane.
fn onCube(major: vec3f, way: vec3f) -> vec3f {
  let size = abs(major);
  let turn = 2.0 * step(vec3f(), major) - 1.0;
  var face = vec4f(way.x * turn.z, -way.y, way.z * turn.z, 4.5 - 0.5 * turn.z);
  if (size.x > size.y && size.x > size.z) {
    face = vec4f(-way.z * turn.x, -way.y, way.x * turn.x, 0.5 - 0.5 * turn.x);
  } else if (size.y > size.z) {
    face = vec4f(way.x, way.z * turn.y, way.y * turn.y, 2.5 - 0.5 * turn.y);
  }
  return vec3f(0.5 * face.xy / max(face.z, 1e-30) + 0.5, face.w);
}

fn bytesOf(word: vec4f) -> vec4f {
  return floor(word * 255.0 + 0.5);
}

fn floatOf(word: vec4f) -> f32 {
  let bytes = bytesOf(word);
  let tops = step(vec2f(128.0), bytes.zw);
  let exponent = 2.0 * (bytes.w - 128.0 * tops.y) + tops.x;
  let fraction = dot(vec3f(bytes.xy, bytes.z - 128.0 * tops.x), vec3f(1.0, 256.0, 65536.0)) / 8388608.0;
  return sign(exponent) * (1.0 - 2.0 * tops.y) * (1.0 + fraction) * exp2(max(exponent, 1.0) - 127.0);
}

fn integerOf(word: vec4f) -> i32 {
  let bytes = bytesOf(word);
  return i32(bytes.z + 256.0 * (bytes.w - 256.0 * step(128.0, bytes.w))) * 65536 + i32(bytes.x + 256.0 * bytes.y);
}

fn depthOf(word: vec4f) -> vec4f {
  return vec4f(dot(bytesOf(word).rgb, vec3f(65536.0, 256.0, 1.0)) / 16777215.0);
}

fn linearOf(word: vec4f) -> vec4f {
  return vec4f(select(pow((word.rgb + 0.055) / 1.055, vec3f(2.4)), word.rgb / 12.92, word.rgb <= vec3f(0.04045)), word.a);
}

fn compared(image: Image, reference: f32, depth: f32) -> vec4f {
  return vec4f(dot(vec3f(vec3f(sign(saturate(reference) - depth)) == vec3f(-1.0, 0.0, 1.0)), image.passes.xyz));
}
