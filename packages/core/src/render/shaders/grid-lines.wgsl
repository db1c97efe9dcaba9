// Thin edges that the faces draw themselves. Each draws its half of a line, along the sides of its own cell.

// u and v within the cell, and how far the smoothed surface faces the eye. See cells.ts.
fn cellOf(corner: Vertex, offset: vec3f) -> vec3f {
  let bytes = floor(corner.detail * 255.0 + 0.5);
  let bits = step(vec2f(0.5), fract(bytes.w * vec2f(0.5, 0.25)));
  let alongRay = -unit(offset);
  let toEye = select(view.toViewer, alongRay, view.isPerspective > 0.0);
  return vec3f(bits, dot(turnedNormal(bytes.xyz - 128.0), toEye));
}

// The colour of the lines, and their radius in pixels: negative for a triangle, whose classes are 4 to 6, and 0 for class 7.
fn edgeOf(corner: Vertex) -> vec4f {
  let cellClass = corner.detail.w * 255.0;
  return vec4f(row.edgeColor.rgb, row.radius * view.pixelRatio * sign(3.5 - cellClass) * step(cellClass, 6.5));
}

// How u and v change the four coordinates that are 0 along a side. A triangle's last two are the same.
fn acrossSides(uv: vec2f, isTriangle: f32) -> vec4f {
  return vec4f(uv, -uv - isTriangle * uv.yx);
}

fn withLines(color: vec3f, cell: vec3f, edge: vec4f, facing: bool) -> vec3f {
  let right = dpdx(cell);
  let down = dpdy(cell);
  let isTriangle = step(edge.w, 0.0);
  // A line whose sides pass through the centres of pixels takes those on one side only, as a triangle would.
  let here = cell + right / 256.0 + down / 384.0;
  let sides = acrossSides(here.xy, isTriangle) + vec4f(0.0, 0.0, 1.0, 1.0);
  let slopeRight = acrossSides(right.xy, isTriangle);
  let slopeDown = acrossSides(down.xy, isTriangle);
  let pixels = abs(sides) * inverseSqrt(max(slopeRight * slopeRight + slopeDown * slopeDown, vec4f(1e-30)));

  // At a silhouette the neighbour is hidden, so this face draws both halves. The surface turns away there if it faces
  // the eye at the far side of this cell, and would not at the far side of the next.
  let area = right.x * down.y - right.y * down.x;
  let perCell = (right.z * vec2f(down.y, -down.x) - down.z * vec2f(right.y, -right.x)) / select(area, 1.0, area == 0.0);
  let inward = vec4f(perCell - 0.5 * isTriangle * perCell.yx, -mix(perCell, vec2f(0.5 * (perCell.x + perCell.y)), isTriangle));
  let atSide = here.z - inward * sides;
  let folds = step(abs(atSide) + 0.5, select(-inward, inward, facing));
  let reach = abs(edge.w) * (1.0 + folds);

  if (!SMOOTH) { return select(color, edge.rgb, any(pixels < reach)); }
  let shares = max(min(pixels + 0.5, reach) - max(pixels - 0.5, -reach), vec4f(0.0));
  // Opposite sides cover different parts of a pixel, and sides that cross overlap.
  let clear = max(1.0 - shares.xy - shares.zw * vec2f(1.0, 1.0 - isTriangle), vec2f(0.0));
  return mix(edge.rgb, color, clear.x * clear.y);
}
