// Reads large files from disk with Triptych and with VTK, each run in a process of its own. Build first.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { fileOnDisk } from '../../cli/dist/files/named-files.js';
import { readDataset, toEntities } from '../dist/index.js';
import { writeCgns, writePlot3d } from './large-files.mjs';

const USAGE = `Usage: node packages/formats/bench/beside-vtk.mjs FOLDER [--python PATH] [--scale 1] [--rounds 3] [--filter REGEX]
       node packages/formats/bench/beside-vtk.mjs FOLDER --memory
FOLDER keeps the files, up to 7 GB of them, for the next run. PATH is a Python that has VTK and NumPy.`;

const ENCODINGS = ['raw', 'base64', 'zlib', 'lz4'];
const CASES = [
  ...ENCODINGS.map((encoding) => [`block.${encoding}.vts`]),
  ['block.binary.vtk'],
  ['block.xyz', 'block.q'],
  ['block.cgns'],
  ...[...ENCODINGS, 'lzma', 'text'].map((encoding) => [`tets.${encoding}.vtu`]),
  ['tets.binary.vtk'],
];

const self = fileURLToPath(import.meta.url);
const vtkScript = fileURLToPath(new URL('vtk-files.py', import.meta.url));
const text = (value) => ({ type: 'string', default: value });
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    python: text('python3'),
    scale: text('1'),
    rounds: text('3'),
    filter: text(''),
    memory: { type: 'boolean' },
    read: { type: 'boolean' },
  },
});
const inFolder = (name) => path.join(positionals[0], name);
const run = (program, ...words) =>
  execFileSync(program, words, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const megabytes = (bytes) => `${Math.round(bytes / 1e6).toLocaleString('en')} MB`;
const sizeOf = (files) => megabytes(files.reduce((sum, file) => sum + fs.statSync(file).size, 0));

/** One run, in this process. */
async function readOnce() {
  const [{ name, bytes }, ...companions] = positionals.map((file) => ({ name: file, bytes: fileOnDisk(file) }));
  const start = [performance.now(), process.cpuUsage()];
  const dataset = await readDataset(bytes, { name, companions });
  const seconds = (performance.now() - start[0]) / 1e3;
  const { user, system } = process.cpuUsage(start[1]);
  if (flags.memory) toEntities(dataset);
  const points = [...dataset.blocks, ...dataset.meshes][0].positions.length / 3;
  console.log(
    JSON.stringify({ seconds, processor: (user + system) / 1e6, points, peak: process.resourceUsage().maxRSS * 1024 }),
  );
}

async function compare() {
  const cases = CASES.filter(([name]) => new RegExp(flags.filter).test(name));
  const missing = cases.map(([name]) => name).filter((name) => !fs.existsSync(inFolder(name)));
  const side = Math.ceil(Math.cbrt(10e6 * flags.scale));
  if (missing.includes('block.xyz')) writePlot3d(inFolder('block'), side);
  if (missing.includes('block.cgns')) await writeCgns(inFolder('block.cgns'), side);
  run(flags.python, vtkScript, 'write', positionals[0], flags.scale, ...missing.filter((name) => /\.vt.$/.test(name)));

  console.log(
    '| File | Size | Triptych | VTK | Ratio | Ratio of processor time |\n| --- | ---: | ---: | ---: | ---: | ---: |',
  );
  for (const names of flags.rounds > 0 ? cases : []) {
    const files = names.map(inFolder);
    const rounds = Array.from({ length: flags.rounds }, () =>
      [run(process.execPath, self, '--read', ...files), run(flags.python, vtkScript, 'read', ...files)].map(JSON.parse),
    );
    if (rounds.some(([ours, theirs]) => ours.points !== theirs.points))
      throw new Error(`${names} was read differently`);
    const medians = (key) =>
      [0, 1].map((side) => rounds.map((each) => each[side][key]).sort((a, b) => a - b)[rounds.length >> 1]);
    const ratio = ([ours, theirs]) => (ours / theirs).toFixed(2);
    const times = medians('seconds').map((seconds) => `${seconds.toFixed(2)} s`);
    console.log(
      `| ${[names.join(', '), sizeOf(files), ...times, ratio(medians('seconds')), ratio(medians('processor'))].join(' | ')} |`,
    );
  }
}

/** The peak memory to read 50 million nodes with all their fields, and to make their entities. */
async function measureMemory() {
  const side = Math.ceil(Math.cbrt(50e6 * flags.scale));
  if (!fs.existsSync(inFolder('huge.q'))) writePlot3d(inFolder('huge'), side);
  if (!fs.existsSync(inFolder('huge.cgns'))) await writeCgns(inFolder('huge.cgns'), side);
  console.log('| File | Size | Time to read | Peak memory |\n| --- | ---: | ---: | ---: |');
  for (const names of [['huge.xyz', 'huge.q'], ['huge.cgns']]) {
    const files = names.map(inFolder);
    const { seconds, peak } = JSON.parse(run(process.execPath, self, '--read', '--memory', ...files));
    console.log(`| ${names.join(', ')} | ${sizeOf(files)} | ${seconds.toFixed(1)} s | ${megabytes(peak)} |`);
  }
}

if (flags.read) await readOnce();
else if (positionals.length !== 1) console.error(USAGE);
else {
  fs.mkdirSync(positionals[0], { recursive: true });
  await (flags.memory ? measureMemory() : compare());
}
