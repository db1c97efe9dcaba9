import { Camera, ColorMap, parseScene, RenderableEntity, Scene, serializeScene } from '@triptych/core';
import fc from 'fast-check';
import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { refusal } from '../../core/test/render/fixtures.js';
import {
  AxesBox,
  encodePng,
  fitView,
  Legend,
  MoveHandle,
  overlayClasses,
  Relief,
  Ruler,
  SectionHandle,
} from '../src/index.js';
import { formattedText } from '../src/overlays/numbers.js';
import { roundTicksOf, ticksOf } from '../src/overlays/ticks.js';

test.each([
  [[-0.003, 10], null, '−0.003'],
  [[-3e-9, 10], null, '−3×10⁻⁹'],
  [[0.00049, 10], '%.1f m³', '0.00049 m³'],
  [[0, 10], '%.1f', '0.0'],
])('the first end of %j in the format %s keeps its sign', (range, format, text) => {
  expect(ticksOf({ range, scale: 'linear', bands: null }, 0.2, format)[0].text).toBe(text);
});

test('no end that is not 0 reads as 0, or with another sign', () => {
  const end = fc.double({ min: -1e30, max: 1e30, noNaN: true }).filter((value) => Math.abs(value) > 1e-300);
  const holds = fc.property(end, end, fc.constantFrom(null, '%d', '%.2f', '%.1e', '%g'), (first, last, format) => {
    const ticks = ticksOf({ range: [first, last], scale: 'linear', bands: null }, 0.2, format);
    for (const [value, { text }] of [
      [first, ticks[0]],
      [last, ticks.at(-1)],
    ]) {
      expect([/[1-9]/.test(text), text.startsWith('−')]).toEqual([true, value < 0]);
    }
  });
  fc.assert(holds, { seed: 1, numRuns: 1000 });
});

test.each([
  [1234.5678, '%.2f MPa', '1234.57 MPa'],
  [-0.001, '%.1f', '0.0'],
  [-12345, '%.1e', '−1.2×10⁴'],
  [0.000123456, '%.3g', '0.000123'],
  [49.6, '%d%%', '50%'],
])('%f by %s', (value, format, text) => expect(formattedText(value, format)).toBe(text));

test('an axis far from the origin has its values whole', () => {
  expect(roundTicksOf(4_257_698, 4_264_173, 0.3, null).map(({ text }) => text)).toEqual([
    '4258000',
    '4260000',
    '4262000',
    '4264000',
  ]);
  expect(roundTicksOf(4_257_698, 4_257_702, 0.4, null).map(({ text }) => text)).toEqual([
    '4257698',
    '4257700',
    '4257702',
  ]);
});

test.each([
  [new Legend(), { format: '%s' }, 'one %d'],
  [new Legend(), { format: '%f %f' }, 'one %d'],
  [new Legend(), { categories: [{ label: 'steel' }] }, 'value is missing'],
  [new AxesBox(), { bounds: [0, 0, 0, -1, 1, 1] }, 'the least x'],
  [
    new MoveHandle(),
    {
      axes: [
        [1, 0, 0],
        [1, 0, 0],
        [0, 0, 1],
      ],
    },
    'at right angles',
  ],
  [
    new MoveHandle(),
    {
      axes: [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, -1],
      ],
    },
    'right-handed',
  ],
  [new MoveHandle(), { position: [1, 2, 3], snapDistance: 0 }, 'above 0'],
  [new SectionHandle(), { normal: [0, 0, 0] }, 'longer than 0'],
  [new Ruler(), { points: [[0, 0, Number.NaN]] }, 'is NaN'],
  [new Relief(), { radius: 1000 }, 'from 1 to 128'],
])('a bad change is refused whole (%#)', (overlay, changes, words) => {
  const before = overlay.options;
  expect(() => overlay.update(changes)).toThrow(refusal('invalid-value', words));
  expect(overlay.options).toBe(before);
});

test('a scene file keeps every kind of overlay', () => {
  const overlays = Object.values(overlayClasses).map((Class) => new Class({ layer: 'notes' }));
  const options = { classes: overlayClasses };
  const copies = parseScene(serializeScene(new Scene({ overlays }), options), options).options.overlays;
  expect(copies.map((each) => [each.constructor, each.options])).toEqual(
    overlays.map((each) => [each.constructor, each.options]),
  );
});

/** The left, top, right and bottom of where some points show. */
function boxShown(camera, positions, size) {
  const shown = positions.map((point) => camera.project(point, size));
  return [Math.min, Math.max].flatMap((extreme) => [0, 1].map((axis) => extreme(...shown.map((each) => each[axis]))));
}

test('a fit has the outline touch two opposite sides, and pass none', () => {
  const number = fc.integer({ min: -50, max: 50 });
  const point = fc.tuple(number, number, number);
  const size = fc.record({ width: fc.integer({ min: 50, max: 900 }), height: fc.integer({ min: 50, max: 900 }) });
  const cloud = fc.array(point, { minLength: 3, maxLength: 9 });
  const holds = fc.property(
    cloud,
    point,
    size,
    fc.constantFrom('perspective', 'orthographic'),
    (more, shift, size, projection) => {
      const points = [[30, 30, 30], [-30, 30, -30], [30, -30, -30], [-30, -30, 30], ...more];
      const scene = new Scene({ camera: new Camera({ projection, eye: [3, 4, 5] }) });
      const transform = [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, ...shift, 1];
      scene.add(new RenderableEntity({ primitive: 'points', positions: points.flat(), transform }));
      fitView(scene, { ...size, margin: 0 });
      const [left, top, right, bottom] = boxShown(
        scene.camera,
        points.map(([x, y, z]) => [shift[0] - y, shift[1] + x, shift[2] + z]),
        size,
      );
      const gaps = [Math.max(left, size.width - right), Math.max(top, size.height - bottom)];
      expect(Math.min(left, top, size.width - right, size.height - bottom)).toBeGreaterThan(-1e-6);
      expect(Math.min(...gaps)).toBeLessThan(1e-6);
    },
  );
  fc.assert(holds, { seed: 1, numRuns: 300 });
});

test('a fit leaves room for a legend, and none for a handle', () => {
  const points = [
    [-2, -1, 0],
    [2, 1, 0],
  ];
  const legend = new Legend({ colorMap: new ColorMap() });
  const scene = new Scene({ overlays: [legend, new MoveHandle({ position: [99, 0, 0] })] });
  scene.add(new RenderableEntity({ primitive: 'lines', positions: points.flat() }));
  const size = { width: 400, height: 300 };
  const sides = () => {
    fitView(scene, { ...size, margin: 0 });
    return boxShown(scene.camera, points, size).map(Math.round);
  };
  // The margin, the bar and its ticks take 39 pixels, and "0.2" some 20.
  expect(sides()[0]).toBeCloseTo(0);
  expect(400 - sides()[2]).toSatisfy((room) => room > 55 && room < 70);
  legend.update({ visible: false });
  expect(sides()[2]).toBe(400);
});

test('a PNG keeps the colours of see-through pixels', () => {
  const picture = { width: 2, height: 1, data: Uint8Array.of(200, 100, 50, 1, 1, 2, 3, 255) };
  expect(decode(encodePng(picture))).toMatchObject(picture);
  expect(() => encodePng({ ...picture, width: 3 })).toThrow(refusal('wrong-length', '3 by 1 has 12'));
});
