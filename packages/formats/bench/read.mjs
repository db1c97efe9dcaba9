// Times the readers on generated grids. After a build: node packages/formats/bench/read.mjs [NODES]
import { readDataset } from '../dist/index.js';

const RUNS = 3;
const side = Math.round(Math.cbrt(Number(process.argv[2] ?? 1e6)));

/** One coordinate of a node of a piece of pipe. */
function coordinate(i, j, k, axis) {
  const radius = 1 + j / side + 0.01 * Math.sin(k);
  return axis === 2 ? (k + 0.1 * Math.cos(j)) / side : radius * Math.sin(i / side + axis);
}

/** A file that is `header` and then `word(n)` for each of the grid's coordinates, `perLine` to a line. */
function makeFile(header, perLine, word) {
  const count = 3 * side ** 3;
  const bytes = Buffer.allocUnsafe(header.length + 24 * count);
  let length = bytes.write(header);
  for (let n = 0; n < count; n++) length += bytes.latin1Write(word(n) + ((n + 1) % perLine ? ' ' : '\n'), length);
  return bytes.subarray(0, length);
}

const digit = (n, place) => Math.floor(n / side ** place) % side;
const gridPro = (n) => coordinate(digit(n / 3, 2), digit(n / 3, 1), digit(n / 3, 0), n % 3);
const plot3d = (n) => coordinate(digit(n, 0), digit(n, 1), digit(n, 2), Math.floor(n / side ** 3));
const size = `${side} ${side} ${side}\n`;
const files = {
  'GridPro, 16 digits': () => makeFile(size, 3, (n) => gridPro(n).toPrecision(16)),
  'Plot3D, 17 digits and exponent': () => makeFile(`1\n${size}`, 4, (n) => plot3d(n).toExponential(16)),
  'Plot3D, 6 decimals': () => makeFile(`1\n${size}`, 8, (n) => plot3d(n).toFixed(6)),
};

for (const [title, make] of Object.entries(files)) {
  const bytes = make();
  const seconds = [];
  for (let run = 0; run < RUNS; run++) {
    // Processor time, which other programs on the machine disturb less than they do the clock.
    const start = process.cpuUsage();
    await readDataset(bytes);
    const { user, system } = process.cpuUsage(start);
    seconds.push((user + system) / 1e6);
  }
  const megabytes = bytes.length / 1e6;
  const median = seconds.sort((a, b) => a - b)[RUNS >> 1];
  console.log(`${title}: ${side ** 3} nodes, ${megabytes.toFixed(0)} MB, ${(megabytes / median).toFixed(0)} MB/s`);
}
