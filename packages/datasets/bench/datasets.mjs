// The benchmark's datasets: a twisted quarter of a pipe, with a field whose iso-surfaces wind all through it.

function nodes([ni, nj, nk]) {
  const positions = new Float64Array(3 * ni * nj * nk);
  const values = new Float64Array(ni * nj * nk);
  for (let k = 0, node = 0; k < nk; k++) {
    for (let j = 0; j < nj; j++) {
      for (let i = 0; i < ni; i++, node++) {
        const z = (2 * k) / Math.max(nk - 1, 1);
        const radius = 1 + i / (ni - 1);
        const angle = (1.5 * j) / (nj - 1) + 0.2 * z;
        const [x, y] = [radius * Math.cos(angle), radius * Math.sin(angle)];
        positions[3 * node] = x;
        positions[3 * node + 1] = y;
        positions[3 * node + 2] = z + 0.05 * Math.sin(5 * radius) * Math.cos(4 * angle);
        values[node] = Math.sin(4 * x) * Math.cos(4 * y) + Math.sin(4 * y) * Math.cos(4 * z);
      }
    }
  }
  return { positions, fields: [{ name: 'f', location: 'point', components: 1, values }] };
}

/** A mesh whose cells fill each cell of a block. `filling` numbers their corners with i fastest. */
function filled(size, type, filling) {
  const [ni, nj] = size;
  const [ci, cj, ck] = size.map((count) => Math.max(count - 1, 1));
  const steps = filling.flat().map((corner) => (corner & 1) + ni * ((corner >> 1) & 1) + ni * nj * (corner >> 2));
  const connectivity = new Uint32Array(ci * cj * ck * steps.length);
  for (let k = 0, at = 0; k < ck; k++) {
    for (let j = 0; j < cj; j++) {
      for (let i = 0; i < ci; i++) for (const step of steps) connectivity[at++] = i + ni * (j + nj * k) + step;
    }
  }
  const cells = { count: ci * cj * ck * filling.length, types: type, offsets: filling[0].length, connectivity };
  return { blocks: [], meshes: [{ name: '', ...nodes(size), cells, groups: [] }] };
}

const cube = (count) => Array(3).fill(Math.ceil(Math.cbrt(count)));

/** One block of about this many nodes. */
export function block(count) {
  return { blocks: [{ size: cube(count), ...nodes(cube(count)) }], meshes: [] };
}

/** This many blocks of 8 by 8 by 8 nodes. */
export function manyBlocks(count) {
  return { blocks: Array.from({ length: count }, () => block(512).blocks[0]), meshes: [] };
}

/** About this many tetrahedra, six to a hexahedron. */
export function tetrahedra(count) {
  const filling = ['0137', '0517', '0327', '0267', '0457', '0647'].map((corners) => Array.from(corners, Number));
  const size = cube(count / 6).map((cells) => cells + 1);
  return filled(size, 10, filling);
}

/** The same mesh with its points and cells in a seeded random order, the worst that a mesher could leave. */
export function shuffled({ meshes: [mesh] }) {
  let seed = 1;
  const shuffle = (length) => {
    const order = new Uint32Array(length).map((_, at) => at);
    for (let at = length - 1; at > 0; at--) {
      seed = (seed * 48271) % 2147483647;
      const other = seed % (at + 1);
      [order[at], order[other]] = [order[other], order[at]];
    }
    return order;
  };
  const { positions, cells, fields } = mesh;
  const [newPoint, oldCell] = [shuffle(positions.length / 3), shuffle(cells.count)];
  const reorder = (values, stride) => {
    const moved = new Float64Array(values.length);
    for (let at = 0; at < values.length; at++) {
      moved[stride * newPoint[Math.floor(at / stride)] + (at % stride)] = values[at];
    }
    return moved;
  };
  const size = cells.offsets;
  const connectivity = cells.connectivity.map(
    (_, at, old) => newPoint[old[size * oldCell[Math.floor(at / size)] + (at % size)]],
  );
  const changes = {
    positions: reorder(positions, 3),
    cells: { ...cells, connectivity },
    fields: [{ ...fields[0], values: reorder(fields[0].values, 1) }],
  };
  return { blocks: [], meshes: [{ ...mesh, ...changes }] };
}

/** A surface of about this many triangles. */
export function triangles(count) {
  const side = Math.ceil(Math.sqrt(count / 2)) + 1;
  return filled([side, side, 1], 5, [
    [0, 1, 3],
    [0, 3, 2],
  ]);
}
