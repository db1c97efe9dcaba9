// Times the mesh readers against three.js's loaders. After a build: node packages/formats/bench/meshes.mjs [TRIANGLES]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { sheet, WRITERS } from './mesh-files.mjs';

const RUNS = 3;

/** Each makes a function that reads a file and gives the number of triangles. */
const READERS = {
  async triptych() {
    const { readDataset } = await import('../dist/index.js');
    return async (buffer) => (await readDataset(buffer)).meshes[0].cells.count;
  },
  async three(format) {
    const peers = createRequire(new URL('../../../apps/peers/package.json', import.meta.url));
    const name = `${format}Loader`;
    const loader = new (await import(pathToFileURL(peers.resolve(`three/addons/loaders/${name}.js`))))[name]();
    return (buffer) => {
      const geometry =
        format === 'OBJ' ? loader.parse(new TextDecoder().decode(buffer)).children[0].geometry : loader.parse(buffer);
      return (geometry.index ?? geometry.attributes.position).count / 3;
    };
  },
};

/** Runs in a process of its own, so that the peak of memory is this reader's. */
async function measure(reader, format, path) {
  const read = await READERS[reader](format);
  const { buffer } = readFileSync(path);
  const before = process.memoryUsage.rss();
  const times = [];
  let triangles;
  let peak;
  for (let run = 0; run < RUNS; run++) {
    // Processor time, which other programs on the machine disturb less than they do the clock.
    const start = process.cpuUsage();
    triangles = await read(buffer);
    const { user, system } = process.cpuUsage(start);
    times.push((user + system) / 1e3);
    peak ??= (peakBytes() - before) / 1e6;
  }
  return { triangles, peak, time: times.sort((a, b) => a - b)[RUNS >> 1] };
}

/** On Linux a child inherits its parent's `maxRSS`, so the kernel's own mark is read there. */
function peakBytes() {
  if (process.platform !== 'linux') return 1024 * process.resourceUsage().maxRSS;
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}

function compare(triangles, path) {
  const mesh = sheet(triangles);
  console.log(`${mesh.faces.length} triangles\n\n| File | Size | Time | three.js | Memory | three.js |`);
  console.log(`|${' --- |'.repeat(6)}`);
  for (const [title, write] of Object.entries(WRITERS)) {
    const bytes = Buffer.concat(
      Array.from(write(mesh), (part) => (typeof part === 'string' ? Buffer.from(part) : part)),
    );
    writeFileSync(path, bytes);
    const results = Object.keys(READERS).map((reader) => {
      const command = [fileURLToPath(import.meta.url), '--measure', reader, title.slice(0, 3), path];
      const result = JSON.parse(execFileSync(process.execPath, command, { stdio: 'pipe' }));
      if (result.triangles !== mesh.faces.length) throw new Error(`${reader} found ${result.triangles} in ${title}`);
      return result;
    });
    const times = results.map(({ time }) => `${time.toFixed(0)} ms`);
    const peaks = results.map(({ peak }) => `${peak.toFixed(0)} MB`);
    console.log(`| ${[title, `${(bytes.length / 1e6).toFixed(0)} MB`, ...times, ...peaks].join(' | ')} |`);
    if (results[0].time > results[1].time) process.exitCode = 1;
  }
}

const [first, ...rest] = process.argv.slice(2);
if (first === '--measure') console.log(JSON.stringify(await measure(...rest)));
else {
  const folder = mkdtempSync(join(tmpdir(), 'triptych-bench-'));
  try {
    compare(Number(first ?? 5e5), join(folder, 'mesh'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
