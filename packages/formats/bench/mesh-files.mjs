// One wavy sheet of triangles, written in each mesh format.

const SIZES = { FloatLE: 4, FloatBE: 4, Int32LE: 4, Int32BE: 4, UInt16LE: 2, UInt8: 1 };

function pack(type, numbers) {
  const bytes = Buffer.allocUnsafe(SIZES[type] * numbers.length);
  for (const [at, value] of numbers.entries()) bytes[`write${type}`](value, at * SIZES[type]);
  return bytes;
}

const digits = (point) => point.map((value) => value.toFixed(6)).join(' ');

/** A sheet of about `triangles` triangles. */
export function sheet(triangles) {
  const side = Math.round(Math.sqrt(triangles / 2)) + 1;
  const points = [];
  const faces = [];
  for (let at = 0; at < side * side; at++) {
    const [i, j] = [at % side, Math.floor(at / side)];
    points.push([i / side, j / side, Math.sin(i / 9) * Math.cos(j / 7)]);
    if (i && j) faces.push([at - side - 1, at - side, at], [at - side - 1, at, at - 1]);
  }
  return { points, faces };
}

function* plyHeader(encoding, { points, faces }) {
  yield `ply\nformat ${encoding} 1.0\nelement vertex ${points.length}\n`;
  for (const axis of 'xyz') yield `property float ${axis}\n`;
  yield `element face ${faces.length}\nproperty list uchar int vertex_indices\nend_header\n`;
}

function* vtk(encoding, { points, faces }, writePoint, writeFace) {
  yield `# vtk DataFile Version 3.0\nsheet\n${encoding}\nDATASET POLYDATA\nPOINTS ${points.length} float\n`;
  for (const point of points) yield writePoint(point);
  yield `\nPOLYGONS ${faces.length} ${4 * faces.length}\n`;
  for (const face of faces) yield writeFace([3, ...face]);
  yield '\n';
}

/** For each kind of file, the strings and buffers that make it. */
export const WRITERS = {
  *'STL text'({ points, faces }) {
    yield 'solid sheet\n';
    for (const face of faces) {
      const corners = face.map((point) => `    vertex ${digits(points[point])}\n`).join('');
      yield `facet normal 0 0 1\n  outer loop\n${corners}  endloop\nendfacet\n`;
    }
    yield 'endsolid sheet\n';
  },
  *'STL binary'({ points, faces }) {
    yield* [' '.repeat(80), pack('Int32LE', [faces.length])];
    for (const face of faces)
      yield* [pack('FloatLE', [0, 0, 1, ...face.flatMap((at) => points[at])]), pack('UInt16LE', [0])];
  },
  *'OBJ with normals'({ points, faces }) {
    for (const point of points) yield `v ${digits(point)}\nvn ${digits(point)}\n`;
    for (const face of faces) yield `f ${face.map((point) => `${point + 1}//${point + 1}`).join(' ')}\n`;
  },
  *'PLY text'(mesh) {
    yield* plyHeader('ascii', mesh);
    for (const point of mesh.points) yield `${digits(point)}\n`;
    for (const face of mesh.faces) yield `3 ${face.join(' ')}\n`;
  },
  *'PLY binary'(mesh) {
    yield* plyHeader('binary_little_endian', mesh);
    for (const point of mesh.points) yield pack('FloatLE', point);
    for (const face of mesh.faces) yield* [pack('UInt8', [3]), pack('Int32LE', face)];
  },
  'VTK text': (mesh) =>
    vtk(
      'ASCII',
      mesh,
      (point) => `${digits(point)}\n`,
      (face) => `${face.join(' ')}\n`,
    ),
  'VTK binary': (mesh) =>
    vtk(
      'BINARY',
      mesh,
      (point) => pack('FloatBE', point),
      (face) => pack('Int32BE', face),
    ),
};
