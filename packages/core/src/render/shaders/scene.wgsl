// Draws every entity.
// Each varying and each attribute costs time, even unread. So there are four sets of varyings: plain, sided, lined and
// full; and the commonest draws have lean entries, which declare only the attributes that they use. Reading the table
// and taking derivatives have entries of their own, because a WebGL1 may be unable to compile them.

// #include ./inputs.wgsl
// #include ./table.wgsl
// #include ./placement.wgsl
// #include ./shading.wgsl
// #include ./lookups.wgsl
// #include ./grid-lines.wgsl
// #include ./full.wgsl

fn lean(position: vec3f, normal: vec3f, detail: vec4f) -> Vertex {
  return Vertex(position, vec3f(), normal, vec4f(), vec3f(), detail, vec2f());
}

struct Plain {
  @builtin(position) @invariant clip: vec4f,
  @location(0) color: vec4f,
}

fn plainOf(corner: Vertex) -> Plain {
  let offset = offsetOf(corner);
  return Plain(clipOf(corner, offset), vec4f(sidesOf(corner, offset).front, colorOf(corner).a));
}

@vertex fn plain(corner: Vertex) -> Plain {
  row = onlyRow;
  return plainOf(corner);
}

@vertex fn plainLean(@location(0) position: vec3f, @location(5) detail: vec4f) -> Plain {
  row = onlyRow;
  return plainOf(lean(position, vec3f(), detail));
}

@vertex fn plainTable(corner: Vertex, @location(7) number: f32) -> Plain {
  readRow(number);
  return plainOf(corner);
}

@fragment fn plainFragment(@location(0) color: vec4f) -> @location(0) vec4f {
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

@vertex fn sided(corner: Vertex) -> Sided {
  row = onlyRow;
  return sidedOf(corner);
}

@vertex fn sidedLean(@location(0) position: vec3f, @location(2) normal: vec3f) -> Sided {
  row = onlyRow;
  return sidedOf(lean(position, normal, vec4f()));
}

@vertex fn sidedTable(corner: Vertex, @location(7) number: f32) -> Sided {
  readRow(number);
  return sidedOf(corner);
}

@vertex fn sidedTableLean(@location(0) position: vec3f, @location(2) normal: vec3f, @location(7) number: f32) -> Sided {
  readRow(number);
  return sidedOf(lean(position, normal, vec4f()));
}

@fragment fn sidedFragment(
  @location(0) front: vec4f,
  @location(1) back: vec3f,
  @builtin(front_facing) facing: bool,
) -> @location(0) vec4f {
  return vec4f(select(back, front.rgb, facing), front.a);
}

// Faces with grid lines are opaque.
struct Lined {
  @builtin(position) @invariant clip: vec4f,
  @location(0) front: vec3f,
  @location(1) back: vec3f,
  @location(2) cell: vec4f,
  @location(3) edge: vec4f,
}

fn linedOf(corner: Vertex) -> Lined {
  let offset = offsetOf(corner);
  let sides = sidesOf(corner, offset);
  return Lined(clipOf(corner, offset), sides.front, sides.back, cellOf(corner, offset), edgeOf(corner));
}

@vertex fn lined(corner: Vertex) -> Lined {
  row = onlyRow;
  return linedOf(corner);
}

@vertex fn linedTable(corner: Vertex, @location(7) number: f32) -> Lined {
  readRow(number);
  return linedOf(corner);
}

@fragment fn linedFragment(
  @location(0) front: vec3f,
  @location(1) back: vec3f,
  @location(2) cell: vec4f,
  @location(3) edge: vec4f,
  @builtin(front_facing) facing: bool,
) -> @location(0) vec4f {
  return vec4f(withLines(select(back, front, facing), cell, edge, facing), 1.0);
}

@vertex fn full(corner: Vertex) -> Full {
  row = onlyRow;
  return fullOf(corner);
}

@vertex fn fullTable(corner: Vertex, @location(7) number: f32) -> Full {
  readRow(number);
  return fullOf(corner);
}

@fragment fn fullFragment(pixel: Pixel) -> @location(0) vec4f {
  return finished(pixel, shaded(pixel));
}

@fragment fn fullLinedFragment(pixel: Pixel, @location(7) edge: vec4f) -> @location(0) vec4f {
  let color = shaded(pixel);
  return finished(pixel, vec4f(withLines(color.rgb, pixel.detail, edge, pixel.facing), color.a));
}
