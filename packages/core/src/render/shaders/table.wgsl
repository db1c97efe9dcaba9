// Reading a figure's row. What no figure of the draw needs is not fetched.

fn texel(first: vec2f, below: f32) -> vec4f {
  return textureSampleLevel(tableTexels, tableSampler, first + vec2f(0.0, below * table.texelSize.y), 0.0);
}

fn readRow(number: f32) {
  let bands = number * table.texelSize.x;
  let first = vec2f(fract(bands), floor(bands) * table.bandHeight) + 0.5 * table.texelSize;
  if (TRANSFORMED) { row.transform = Affine(texel(first, 0.0), texel(first, 1.0), texel(first, 2.0)); }
  if (TRANSFORMED && PRECISE) { row.transformLow = Affine(texel(first, 3.0), texel(first, 4.0), texel(first, 5.0)); }
  row.tint = texel(first, 6.0);
  if ((LIT && UNLIT) || PHONG || PLANES > 0 || FIELD || OFFSET) {
    let options = texel(first, 7.0);
    row.lighting = options.x;
    row.clipped = options.y;
    row.field = options.z;
    row.depthOffset = options.w;
  }
  if (LINES || POINTS || LINED) {
    let stroke = texel(first, 8.0);
    row.radius = stroke.x;
    row.round = stroke.y;
    row.dashLength = stroke.z;
    row.dashPeriod = stroke.w;
  }
  if (LINED) { row.edgeColor = texel(first, 9.0); }
  if (MATERIAL) {
    let material = texel(first, 10.0);
    row.ambient = material.x;
    row.diffuse = material.y;
    row.specular = material.z;
    row.shininess = material.w;
  }
}
