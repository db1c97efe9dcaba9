import { Camera, ColorMap, parseScene, Scene, serializeScene } from '@triptych/core';
import { watch } from '@triptych/core/internal';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createView } from '../../core/src/scene/view.js';
import { setUp } from '../../core/test/render/fixtures.js';
import { Axes, Labels, Legend, overlayClasses } from '../src/index.js';
import { ticksOf } from '../src/overlays/ticks.js';
import { outlineOf } from '../src/text/font.js';
import { maskOf } from '../src/text/glyphs.js';
import { layOut } from '../src/text/layout.js';
import { fill, grown } from '../src/text/mask.js';

const textsOf = (options, gap = 0.1) =>
  ticksOf(new ColorMap(options).options, gap)
    .map(({ text }) => text)
    .join(' ');
const viewOf = (scene, more = {}) =>
  createView({
    scene,
    camera: scene.camera.options,
    viewport: { x: 0, y: 0, width: 400, height: 300 },
    pixelRatio: 1,
    ...more,
  });

test.each([
  [{ range: [0, 1] }, 0.15, '0 0.2 0.4 0.6 0.8 1'],
  [{ range: [-1.234, 0.987] }, 0.15, '−1.23 −0.5 0 0.5 0.99'],
  [{ range: [100, 0] }, 0.3, '100 50 0'],
  [{ range: [7, 7] }, 0.1, '7'],
  [{ range: [0, 0] }, 0.1, '0'],
  [{ range: [0, 3], bands: 4 }, 0.1, '0 0.75 1.5 2.25 3'],
  [{ range: [0, 12], bands: 12 }, 0.1, '0 2 4 6 8 10 12'],
  [{ range: [1, 100], scale: 'log' }, 0.1, '1 2 5 10 20 50 100'],
  [{ range: [1e-6, 1e6], scale: 'log' }, 0.4, '10⁻⁶ 10⁰ 10⁶'],
  [{ range: [1000.001, 1000.003] }, 0.4, '1000.001 1000.002 1000.003'],
  [{ range: [0, 3e5] }, 0.3, '0 10⁵ 2×10⁵ 3×10⁵'],
])('the ticks of %j', (options, gap, texts) => expect(textsOf(options, gap)).toBe(texts));

test('ticks span any range, keep their distance, and all read differently', () => {
  const end = fc.oneof(fc.double({ min: -1e30, max: 1e30, noNaN: true }), fc.integer({ min: -999, max: 999 }));
  const bands = fc.option(fc.integer({ min: 1, max: 64 }));
  const gap = fc.double({ min: 0.08, max: 1, noNaN: true });
  const holds = fc.property(end, end, fc.boolean(), bands, gap, (first, last, log, bands, gap) => {
    fc.pre(first !== last);
    const scale = log && Math.min(first, last) > 0 ? 'log' : 'linear';
    const ticks = ticksOf({ range: [first, last], scale, bands }, gap);
    expect([ticks[0].share, ticks.at(-1).share]).toEqual([0, 1]);
    for (let i = 1; i < ticks.length; i++) expect(ticks[i].share - ticks[i - 1].share).toBeGreaterThan(0.999 * gap);
    expect(new Set(ticks.map(({ text }) => text)).size).toBe(ticks.length);
  });
  fc.assert(holds, { seed: 1, numRuns: 3000 });
});

test('a fill covers the area of its contours, where they overlap once', () => {
  const square = [0.5, 0, 2, 0, 2, 1.25, 0.5, 1.25];
  expect([...fill([square, square]).coverage]).toEqual([128, 255, 32, 64]);
  const ring = fill([
    [0, 0, 3, 0, 3, 3, 0, 3],
    [1, 1, 1, 2, 2, 2, 2, 1],
  ]);
  expect([...ring.coverage]).toEqual([255, 255, 255, 255, 0, 255, 255, 255, 255]);
  expect([...grown(fill([[0, 0, 1, 0, 1, 1, 0, 1]]), 1).coverage]).toEqual([
    149, 255, 149, 255, 255, 255, 149, 255, 149,
  ]);
});

test('the font has Latin, Greek and the signs of engineering, and its capitals end on whole pixels', () => {
  expect([...'AzéßŁșαωΩΔ°±×÷µ²⁻₀‰′∞≈≠≤≥√∂∇∑∫⌀∠⊥∥→−'].filter((each) => !outlineOf(each)?.steps.length)).toEqual([]);
  for (let ratio = 1; ratio <= 10; ratio++) {
    const { top, height, coverage, width } = maskOf('T', 13 * ratio, 0);
    expect([height, top + height, coverage[width >> 1]]).toEqual([Math.round((13 * ratio * 1490) / 2048), 0, 255]);
  }
});

test('text is laid out in lines, however it was typed', () => {
  expect(layOut('e\u0301\tb\r\nc\u200b', 20)).toEqual(layOut('é b\nc', 20));
  const { width, height, glyphs } = layOut('HHH\nH', 20, 1);
  expect(glyphs.map(({ y }) => y)).toEqual([15, 15, 15, 41]);
  expect(height).toBe(41);
  expect(Math.abs(glyphs[3].x - glyphs[2].x)).toBeLessThan(1.5);
  expect(layOut('HHH', 20).width).toBe(width);
  expect(layOut('AV', 100).width).toBeLessThan(layOut('A', 100).width + layOut('V', 100).width - 3);
  expect(layOut('a👩‍🔧 جناح طويل', 20).glyphs.map(({ glyph }) => glyph)).toEqual(['a', '👩‍🔧', 'جناح طويل']);
  expect(maskOf('翼', 20, 0)).toEqual(maskOf('□', 20, 0));
});

test.each([
  [new Labels(), { size: 20, items: [{ text: 'a' }] }, /labels.items\[0\].position is missing/],
  [new Labels(), { items: [{ text: 'a', position: [0, Number.NaN, 0] }] }, /position\[1\] is NaN/],
  [new Labels(), { items: [{ text: 'a'.repeat(4097), position: [0, 0, 0] }] }, /the length of/],
  [new Legend(), { title: 'a', colorMap: 'viridis' }, /must be a ColorMap/],
  [new Axes(), { names: ['i', 'j'] }, /three names/],
  [new Axes(), { colour: [0, 0, 0] }, /no option "colour"/],
])('a bad change is refused whole (%#)', (overlay, changes, message) => {
  const before = overlay.options;
  expect(() => overlay.update(changes)).toThrow(message);
  expect(overlay.options).toBe(before);
});

test('a change is announced, painting is not, and each view keeps its own', () => {
  const axes = new Axes();
  const scene = new Scene({ overlays: [axes] });
  const camera = new Camera({ eye: [5, 1, 0] }).options;
  const views = [viewOf(scene), viewOf(scene, { camera, viewport: { x: 0, y: 0, width: 99, height: 99 } })];
  const paint = () => views.map((view) => axes.sceneFor(view).entities[0].options);
  const hear = vi.fn();
  for (const subject of [scene, axes]) watch(subject, hear);
  const first = paint();
  for (const [i, options] of paint().entries()) expect(options).toBe(first[i]);
  axes.update({ size: axes.options.size });
  expect(hear).not.toHaveBeenCalled();
  axes.update({ size: 30 });
  expect(hear).toHaveBeenCalledOnce();
  expect(paint()[0]).not.toBe(first[0]);
});

test('an orbit uploads no label, and new text frees the old', async () => {
  const { scene, render } = await setUp();
  const itemsOf = (word) =>
    Array.from({ length: 2000 }, (_, i) => ({ text: `${word} ${i}`, position: [i / 999, 0, 0] }));
  const labels = new Labels({ items: itemsOf('node') });
  scene.update({ overlays: [labels] });
  const { gpuBytes } = render();
  scene.camera.update({ eye: [3, 1, 8] });
  expect(render().uploadedBytes).toBeLessThan(1024);
  labels.update({ items: itemsOf('done') });
  expect(render().gpuBytes).toBeLessThan(1.1 * gpuBytes);
});

test('the largest text fits textures that every device has', async () => {
  const { scene, render, provider } = await setUp({}, { pixelRatio: 10 });
  const huge = new Labels({ size: 256, background: [0, 0, 0], items: [{ text: 'W@‰Å', position: [0, 0, 0] }] });
  scene.update({ overlays: [huge] });
  render();
  const pages = [...provider.live.keys()].filter(({ kind, label }) => kind === 'texture' && label === 'labels');
  expect(Math.max(...pages.flatMap(({ width, height }) => [width, height]))).toBe(2048);
});

test('a scene file keeps the options of overlays', () => {
  const items = [{ text: 'π "x"', position: new Float64Array([0.1, 1e12, 3]), color: [1, 0, 0] }];
  const overlays = [new Labels({ items }), new Legend({ colorMap: new ColorMap({ bands: 4 }) }), new Axes()];
  const options = { classes: overlayClasses };
  const copies = parseScene(serializeScene(new Scene({ overlays }), options), options).options.overlays;
  expect(copies.map((each) => each.options)).toEqual(overlays.map((each) => each.options));
  expect(copies[1].options.colorMap.options.bands).toBe(4);
});
