// Large grids with a solution in double precision, in the two formats that VTK cannot write.
import fs from 'node:fs';

const COORDINATES = [(x, y) => x + 0.1 * Math.sin(3 * y), (x, y, z) => y + 0.1 * x * z, (_x, _y, z) => z];
const FLOW = {
  Density: (x, y, z) => 2 + Math.sin(7 * x) * y + z,
  MomentumX: (_x, y, z) => y * z,
  MomentumY: (x, _y, z) => x + z,
  MomentumZ: (x, y) => x - y,
  EnergyStagnationDensity: (x) => 5 + x,
};

/** A function's values at the nodes of a unit cube. */
function sample(side, valueAt) {
  const values = new Float64Array(side ** 3);
  for (let k = 0, at = 0; k < side; k++) {
    for (let j = 0; j < side; j++) for (let i = 0; i < side; i++) values[at++] = valueAt(i / side, j / side, k / side);
  }
  return values;
}

/** Writes `NAME.xyz` and `NAME.q`, as C does. */
export function writePlot3d(name, side) {
  for (const [file, conditions, arrays] of [
    [`${name}.xyz`, [], COORDINATES],
    [`${name}.q`, [0.8, 2, 1e6, 0], Object.values(FLOW)],
  ]) {
    fs.writeFileSync(file, Int32Array.of(1, side, side, side));
    fs.appendFileSync(file, Float64Array.from(conditions));
    for (const valueAt of arrays) fs.appendFileSync(file, sample(side, valueAt));
  }
}

/** Writes CGNS in HDF5. */
export async function writeCgns(file, side) {
  const hdf5 = await import('h5wasm/node');
  await hdf5.ready;
  const root = new hdf5.File(file, 'w');
  const text = (words) => Int8Array.from(words, (letter) => letter.charCodeAt(0));
  function add(parent, name, label, data, shape = [data?.length]) {
    const group = parent.create_group(name, true);
    const type = { Int8Array: 'C1', Int32Array: 'I4', Float32Array: 'R4', Float64Array: 'R8' }[data?.constructor.name];
    group.create_attribute('name', name, null, 'S33');
    group.create_attribute('label', label, null, 'S33');
    group.create_attribute('type', type ?? 'MT', null, 'S3');
    if (data) group.create_dataset({ name: ' data', data, shape });
    return group;
  }
  root.create_attribute('name', 'HDF5 MotherNode', null, 'S33');
  root.create_attribute('label', 'Root Node of HDF5 File', null, 'S33');
  root.create_attribute('type', 'MT', null, 'S3');
  root.create_dataset({ name: ' format', data: text('IEEE_LITTLE_32\0') });
  add(root, 'CGNSLibraryVersion', 'CGNSLibraryVersion_t', Float32Array.of(4.2));
  const base = add(root, 'Base', 'CGNSBase_t', Int32Array.of(3, 3));
  const sizes = Int32Array.from([side, side - 1, 0].flatMap((each) => [each, each, each]));
  const zone = add(base, 'Zone', 'Zone_t', sizes, [3, 3]);
  add(zone, 'ZoneType', 'ZoneType_t', text('Structured'));
  const axes = COORDINATES.map((valueAt, axis) => [`Coordinate${'XYZ'[axis]}`, valueAt]);
  for (const [name, arrays] of [
    ['GridCoordinates', axes],
    ['FlowSolution', Object.entries(FLOW)],
  ]) {
    const parent = add(zone, name, `${name}_t`);
    for (const [own, valueAt] of arrays) add(parent, own, 'DataArray_t', sample(side, valueAt), [side, side, side]);
  }
  root.close();
}
