// Sums of doubles, each held as a float32 and the rest. They rely on how each step rounds.

struct Wide {
  high: vec3f,
  low: vec3f,
}

// `value`, rounded here and now. A compiler may reorder and fuse operations, as Metal's does, but it cannot see through
// a bound that is a uniform.
fn settled(value: vec3f) -> vec3f {
  return max(value, vec3f(view.least));
}

// Knuth's sum, which also finds what its rounding lost.
fn plus(sum: Wide, high: vec3f, low: vec3f) -> Wide {
  let total = settled(sum.high + high);
  let added = settled(total - sum.high);
  let lost = settled(sum.high - settled(total - added)) + settled(high - added);
  return Wide(total, sum.low + lost + low);
}

// The first 12 bits, by Veltkamp's method. The product of two such halves is exact.
fn upperHalf(value: vec3f) -> vec3f {
  let scaled = settled(value * 4097.0);
  return settled(scaled - settled(scaled - value));
}

// Adds a column of a matrix times a coordinate, by Dekker's product.
fn plusProduct(sum: Wide, column: vec3f, columnLow: vec3f, factor: f32, factorLow: f32) -> Wide {
  let a = upperHalf(column);
  let b = upperHalf(vec3f(factor));
  let restOfA = settled(column - a);
  let restOfB = settled(factor - b);
  let product = settled(column * factor);
  let lost = settled(settled(settled(a * b - product) + a * restOfB) + restOfA * b) + restOfA * restOfB;
  return plus(sum, product, lost + column * factorLow + columnLow * factor);
}
