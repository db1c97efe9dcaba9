import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Camera } from '@triptych/core';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { eyeAt, SETTING } from '../src/contender.js';
import { figureOf } from '../src/figures.js';
import { judge } from '../src/likeness.js';
import * as bench from '../src/node/internal.js';
import { WORKLOADS } from '../src/workloads.js';

const figure = (median, spread = 0, samples = 9) => ({ median, spread, samples });
const row = (figures, more) => ({
  contender: 'webgl2',
  library: 'Triptych',
  adapter: 'A',
  overBudget: false,
  figures,
  ...more,
});
const report = (...rows) => ({
  version: 1,
  browser: 'B',
  machine: 'M',
  scale: 1,
  rounds: 9,
  budget: 30,
  workloads: [{ name: 'parts', size: '2 boxes', rows }],
});

describe('statistics', () => {
  test('give the median and the interquartile range', () => {
    expect(figureOf([7])).toEqual(figure(7, 0, 1));
    expect(figureOf([10, 9, 1000, 2, 1])).toEqual(figure(9, 8, 5));
    expect(figureOf([4, 1, 3, 2])).toEqual(figure(2.5, 1.5, 4));
  });

  test('depend neither on the order nor on how bad the worst sample is', () => {
    const property = fc.property(fc.array(fc.nat(1000), { minLength: 4 }), (samples) => {
      expect(figureOf([1e9, ...samples.toReversed()])).toEqual(figureOf([...samples, 1000]));
    });
    fc.assert(property, { seed: 1 });
  });
});

test('a workload is the same each time, in arrays of its own', () => {
  for (const make of Object.values(WORKLOADS)) {
    const [a, b] = [make(0.001), make(0.001)];
    expect([a.changes?.(3), a.shapes]).toEqual([b.changes?.(3), b.shapes]);
    expect(a.shapes[0].positions).not.toBe(b.shapes[0].positions);
  }
});

test('copies share their arrays, and the pointer comes to rest on a box', () => {
  const [first, second] = WORKLOADS.copies(0.001).shapes;
  expect(['positions', 'normals', 'indices'].filter((array) => first[array] !== second[array])).toEqual([]);

  const { shapes, pointer } = WORKLOADS.hovering(0.001);
  const camera = new Camera({ fov: SETTING.fov, eye: eyeAt(4) });
  const [x, y] = pointer(5);
  const centres = shapes.map(({ transform }) => camera.project(transform.slice(12, 15), SETTING));
  expect(Math.min(...centres.map((centre) => Math.hypot(centre[0] - x, centre[1] - y)))).toBeLessThan(1);
});

describe('the check that all did the same job', () => {
  const stripe = (from, to, hits = [], level = 200) => {
    const data = Uint8Array.from({ length: 4 * 400 }, (_, i) =>
      (i >> 2) % 20 >= from && (i >> 2) % 20 < to ? level : 0,
    );
    return { name: 'first', picture: { width: 20, height: 20, data }, hits };
  };

  test('forgives a shift of one pixel', () => {
    expect(judge(stripe(6, 9), stripe(5, 8))).toEqual({ unlike: 0 });
  });

  test('catches another place, another colour, thinner lines and no picture at all', () => {
    expect(judge(stripe(12, 15), stripe(5, 8)).problem).toMatch(/unlike that of first/);
    expect(judge(stripe(5, 8, [], 100), stripe(5, 8)).problem).toMatch(/unlike that of first/);
    expect(judge(stripe(6, 7), stripe(5, 8)).problem).toBe('covered only 33% as many pixels as first');
    expect(judge(stripe(0, 0), stripe(0, 0)).problem).toBe('drew nothing');
  });

  test('catches wrong and missed picks', () => {
    const reference = stripe(5, 8, [[1, 2, 3], [1, 2, 3], [1, 2, 3], undefined]);
    const actual = stripe(5, 8, [[1, 2, 3.0001], [1, 2, 3.01], undefined, undefined]);
    expect(judge(actual, reference).problem).toBe('2 of 4 picks differ from those of first');
  });
});

describe('comparison', () => {
  test.each([
    ['frame', figure(10, 1), figure(12, 1), 0, 0],
    ['frame', figure(10, 1), figure(12.1, 1), 1, 0],
    ['frame', figure(12.1, 1), figure(10, 1), 0, 1],
    ['frame', figure(100), figure(109), 0, 0],
    ['script', figure(0.1), figure(0.25), 0, 0],
    ['frame', figure(10, 0, 1), figure(50), 0, 0],
    ['drawCalls', figure(100), figure(101), 1, 0],
    ['gpuBytes', figure(100), figure(100), 0, 0],
  ])('%s from %j to %j: %i worse, %i better', (measure, before, after, worse, better) => {
    const found = bench.compareRuns(report(row({ [measure]: before })), report(row({ [measure]: after })));
    expect([found.regressions.length, found.improvements.length]).toEqual([worse, better]);
  });

  test('names what moved and what changed underneath, and leaves other libraries out', () => {
    const peer = (time) => row({ frame: figure(time) }, { contender: 'three', adapter: undefined });
    const old = report(row({ frame: figure(10, 1) }), peer(1));
    const now = report(row({ frame: figure(20, 2) }, { adapter: 'Z' }), row({}, { contender: 'webgl1' }), peer(99));
    expect(bench.showComparison(bench.compareRuns(old, now), 'text').split('\n')).toEqual([
      'The adapter of webgl2 was A, and is now Z.',
      'The earlier run has no parts on webgl1.',
      'WORSE: parts on webgl2, frame ms: 10.0 ± 1.0 to 20.0 ± 2.0',
      'Of 1 figures: 1 worse, 0 better.',
    ]);
  });

  test('refuses runs that have nothing in common', () => {
    const run = { scale: 1, workloads: ['parts'], backends: ['webgl2'] };
    const attempt = (changes) => () => bench.checkComparable(report(row({})), { ...run, ...changes });
    expect(attempt({})).not.toThrow();
    expect(attempt({ scale: 2 })).toThrow('Add --scale 1.');
    expect(attempt({ backends: ['webgpu'] })).toThrow('none of these workloads');
  });
});

describe('tables', () => {
  const sample = report(
    row({ frame: figure(1234.5, 20), drawCalls: figure(4), gpuBytes: figure(2_500_000) }),
    row({ frame: figure(0.5, 0, 1) }, { contender: 'a|<b>', overBudget: true }),
    row({ frame: figure(1) }, { contender: 'cheat', problem: 'drew nothing' }),
  );

  test('align their columns, and withhold the figures of a wrong picture', () => {
    const [head, table, problem] = bench.showReport(sample, 'text').split('\n\n');
    expect(head).toContain('† was cut short by its budget of 30 s');
    expect(table.split('\n')).toEqual([
      'parts: 2 boxes',
      '              frame ms   draw calls      held',
      '  webgl2    1,235 ± 20            4   2.50 MB',
      '  a|<b> †         0.50            -         -',
      '  cheat              -            -         -',
    ]);
    expect(problem).toBe('cheat drew nothing.');
  });

  test('keep names as text in Markdown', () => {
    const text = bench.showReport(sample, 'markdown');
    expect(text).toContain(
      '| --- | ---: | ---: | ---: |\n| webgl2 | 1,235 ± 20 | 4 | 2.50 MB |\n| a\\|\\<b\\> † | 0.50 |',
    );
  });
});

describe('an earlier report', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'triptych-bench-'));
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  const good = report(row({ frame: figure(1) }));
  const read = (content) => {
    fs.writeFileSync(path.join(folder, 'old.json'), content);
    return bench.readBenchReport(path.join(folder, 'old.json'));
  };

  test.each(['utf8', 'utf16le'])('reads in %s with a byte-order mark', async (encoding) => {
    expect(await read(Buffer.from(`\uFEFF${JSON.stringify(good)}\r\n`, encoding))).toEqual(good);
  });

  test.each([
    ['', 'it is not JSON'],
    ['null', 'the report is null'],
    ['{}', 'version is missing'],
    ['{"version":2,"more":1}', 'it has version 2'],
    [JSON.stringify(report(row({ frame: figure('1') }))), 'rows[0].figures.frame.median'],
  ])('is refused with its cause: %#', async (content, cause) => {
    await expect(read(content)).rejects.toThrow(cause);
  });

  test('is refused if it is missing', async () => {
    await expect(bench.readBenchReport(path.join(folder, 'none.json'))).rejects.toThrow('there is no such file');
  });
});
