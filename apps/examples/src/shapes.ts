/** A sheet of quads through `pointAt(u, v)`, for u and v from 0 to 1, with its normals and those coordinates. */
export function sheetOf(across: number, along: number, pointAt: (u: number, v: number) => number[]) {
  const nodes = Array.from({ length: (across + 1) * (along + 1) }, (_, i) => [
    (i % (across + 1)) / across,
    Math.floor(i / (across + 1)) / along,
  ]);
  const slope = (u: number, v: number, du: number, dv: number) => {
    const [ahead, behind] = [pointAt(u + du, v + dv), pointAt(u - du, v - dv)];
    return ahead.map((value, axis) => value - behind[axis]);
  };
  const normalAt = ([u, v]: number[]) => {
    const [a, b] = [slope(u, v, 1e-4, 0), slope(u, v, 0, 1e-4)];
    const normal = [0, 1, 2].map((i) => a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3]);
    return normal.map((value) => value / Math.hypot(...normal));
  };
  const cells = Array.from({ length: across * along }, (_, cell) => cell + Math.floor(cell / across));
  return {
    primitive: 'quads',
    positions: nodes.flatMap(([u, v]) => pointAt(u, v)),
    normals: nodes.flatMap(normalAt),
    textureCoordinates: nodes.flat(),
    indices: cells.flatMap((node) => [node, node + 1, node + across + 2, node + across + 1]),
  } as const;
}

/** The solid that a line of [radius, z] makes as it turns about z, with flat faces. It starts and ends on the axis. */
export function turnedSolid(profile: readonly number[][], sides: number) {
  const at = (ring: number, side: number) => ring * sides + (side % sides);
  const angles = Array.from({ length: sides }, (_, side) => (2 * Math.PI * side) / sides);
  return {
    primitive: 'quads',
    positions: Float32Array.from(
      profile.flatMap(([radius, z]) =>
        angles.flatMap((angle) => [radius * Math.cos(angle), radius * Math.sin(angle), z]),
      ),
    ),
    indices: Uint16Array.from(
      profile
        .slice(1)
        .flatMap((_, ring) =>
          angles.flatMap((_, side) => [at(ring, side), at(ring, side + 1), at(ring + 1, side + 1), at(ring + 1, side)]),
        ),
    ),
  } as const;
}
