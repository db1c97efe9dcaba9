// The data behind the pictures of solver results: potential flow round a cylinder, as Plot3D text.

const [AROUND, OUTWARD, ALONG] = [97, 33, 5];
const MACH = 0.3;
const GAMMA = 1.4;

/** An O-grid from the wall, of radius 1, out to 4. */
const nodes = Array.from({ length: AROUND * OUTWARD * ALONG }, (_, node) => {
  const angle = (-2 * Math.PI * (node % AROUND)) / (AROUND - 1);
  const radius = 4 ** ((Math.floor(node / AROUND) % OUTWARD) / (OUTWARD - 1));
  const z = (1.2 * Math.floor(node / AROUND / OUTWARD)) / (ALONG - 1);
  const [u, v] = [1 - Math.cos(2 * angle) / radius ** 2, -Math.sin(2 * angle) / radius ** 2].map((each) => MACH * each);
  const kinetic = (u * u + v * v) / 2;
  const pressure = 1 / GAMMA + MACH ** 2 / 2 - kinetic;
  return {
    position: [radius * Math.cos(angle), radius * Math.sin(angle), z],
    state: [1, u, v, 0, pressure / (GAMMA - 1) + kinetic],
  };
});

const columnsOf = (key) => nodes[0][key].flatMap((_, column) => nodes.map((node) => node[key][column].toFixed(6)));
const header = [1, `${AROUND} ${OUTWARD} ${ALONG}`];

/** The text of the grid's file. */
export const grid = [...header, ...columnsOf('position')].join('\n');

/** The text of the solution's file. */
export const solution = [...header, `${MACH} 0.0 1000000.0 0.0`, ...columnsOf('state')].join('\n');
