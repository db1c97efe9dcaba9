// Times the filters, beside VTK if a Python that has it and NumPy is named. After a build:
// node packages/datasets/bench/filters.mjs [--python PATH] [--scale FACTOR] [--runs N] [--only REGEX]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { toContours, toEntities, toFeatureEdges, toSheet, toSlice } from '../dist/index.js';
import { block, manyBlocks, shuffled, tetrahedra, triangles } from './datasets.mjs';

const text = { type: 'string' };
const { values: flags } = parseArgs({ options: { python: text, scale: text, runs: text, only: text, row: text } });
const [scale, runs] = [Number(flags.scale ?? 1), Number(flags.runs ?? 3)];

const PLANE = [0.3, 0.5, 0.8, -1.6];
const VALUE = 0.3;
const MOVES = 5;

/** Each is given how many times it has been moved. */
const JOBS = {
  'outer faces': (dataset) => toEntities(dataset),
  slice: (dataset, move) => toSlice(dataset, { plane: PLANE.with(3, PLANE[3] + 0.01 * move) }),
  'iso-surface': (dataset, move) => toContours(dataset, { field: 'f', values: [VALUE + 0.01 * move] }),
  'feature edges': (dataset) => toFeatureEdges(dataset),
  sheet: (dataset) => dataset.blocks.map((_, block) => toSheet(dataset, { block, axis: 'k', index: 3 })),
};
const VOLUME_JOBS = ['outer faces', 'slice', 'iso-surface'];
const MOVABLE = ['slice', 'iso-surface'];

const DATASETS = {
  '10 million nodes': [() => block(1e7 * scale), VOLUME_JOBS],
  '5 million tetrahedra': [() => tetrahedra(5e6 * scale), VOLUME_JOBS],
  'the same, shuffled': [() => shuffled(tetrahedra(5e6 * scale)), VOLUME_JOBS],
  '10 million triangles': [() => triangles(1e7 * scale), ['feature edges']],
  '5,000 blocks': [() => manyBlocks(5000 * scale), ['sheet']],
};

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const here = fileURLToPath(import.meta.url);
const resultOf = (program, ...parameters) => JSON.parse(execFileSync(program, parameters));

/** Processor time, which counts the compiler's and the collector's threads too. */
function milliseconds(job) {
  const start = process.cpuUsage();
  job();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

/** The time of the first call, and of the second and later ones if the job can be moved. */
function timeRow([name, job]) {
  const dataset = DATASETS[name][0]();
  const calls = MOVABLE.includes(job) ? 2 + MOVES : 1;
  const [first, second, ...later] = Array.from({ length: calls }, (_, move) =>
    milliseconds(() => JOBS[job](dataset, move)),
  );
  return { first, second, later: median(later) };
}

function timeVtk(name, jobs) {
  const { blocks, meshes } = DATASETS[name][0]();
  if (blocks.length > 1) return {};
  const { size, positions, cells, fields } = blocks[0] ?? meshes[0];
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'triptych-filters-'));
  try {
    const arrays = { positions, field: fields[0].values, connectivity: cells?.connectivity ?? '' };
    for (const [file, array] of Object.entries(arrays)) fs.writeFileSync(path.join(folder, file), array);
    const order = { size, corners: cells?.offsets, plane: PLANE, value: VALUE, runs, jobs };
    return resultOf(flags.python, path.join(path.dirname(here), 'vtk-filters.py'), folder, JSON.stringify(order));
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

function printTable() {
  console.log(
    '| Dataset | Job | VTK ms | First ms | Second ms | Later ms |\n| --- | --- | ---: | ---: | ---: | ---: |',
  );
  for (const [name, [, every]] of Object.entries(DATASETS)) {
    const jobs = every.filter((job) => new RegExp(flags.only ?? '').test(`${name} ${job}`));
    const vtk = flags.python && jobs.length ? timeVtk(name, jobs) : {};
    for (const job of jobs) {
      // A new process for each run, so that the first call also pays for compiling.
      const run = () => resultOf(process.execPath, here, '--scale', scale, '--row', JSON.stringify([name, job]));
      const results = Array.from({ length: runs }, run);
      const ours = ['first', 'second', 'later'].map((key) => median(results.map((each) => each[key])));
      const figures = [vtk[job], ...ours].map((each) => (each ? Math.round(each).toLocaleString('en') : ''));
      console.log(`| ${[name, job, ...figures].join(' | ')} |`);
    }
  }
}

if (flags.row) console.log(JSON.stringify(timeRow(JSON.parse(flags.row))));
else printTable();
