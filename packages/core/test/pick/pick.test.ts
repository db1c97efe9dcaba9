import { describe, expect, test } from 'vitest';
import { pick } from '../../src/pick/pick.js';
import { expectClose, expectRefusal } from '../scene/expectations.js';
import { card, DEEP, FLAT, lines, points, sheet, stage, viewOf } from './stage.js';

const wall = (z, more) => card(0, 0, 64, 64, z, more);
const matrix = (x, y, z, offset) => [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, ...offset, 1];

describe('faces', () => {
  test('give their primitive, nearest vertex and position', () => {
    const { at, entities } = stage([wall(-5), sheet(4)]);
    const hit = at(45, 18);
    expect([hit.entity === entities[1], hit.primitive, hit.vertex]).toEqual([true, 6, 8]);
    expectClose(hit.position, [45, 18, 0]);
  });

  test('are missed just outside, and so are empty scenes and entities', () => {
    const { which } = stage([card(8, 8, 56, 56, 0), points([]), { primitive: 'polygon', positions: [] }]);
    expect([which(55.99, 30), which(56.01, 30), which(56.01, 60, 1)]).toEqual([0, -1, -1]);
    expect(stage([]).at(5, 5, 5)).toBeNull();
  });

  test('a bent quad folds along the diagonal from its last vertex', () => {
    const { at } = stage([{ primitive: 'quads', positions: [0, 0, 0, 64, 0, 8, 64, 64, 0, 0, 64, 8] }]);
    expectClose(at(32, 32).position, [32, 32, 8]);
  });

  test('the later of two that coincide wins, however each is cut up', () => {
    const transform = [1, 0, 0.3, 0, 0, 1, 0.1, 0, 0, 0, 1, 0, 0, 0, -7, 1];
    for (const sizes of [
      [3, 17],
      [17, 3],
    ]) {
      const { which } = stage(sizes.map((n) => sheet(n, { transform })));
      for (let i = 1; i < 64; i++) expect(which(i, (i * 7.3) % 64)).toBe(1);
    }
    expect(stage([wall(0, { indices: [0, 1, 2, 3, 0, 1, 2, 3] })]).at(9, 5).primitive).toBe(1);
  });

  test('a steep face in front is not lost to a level one just behind it', () => {
    const steep = { positions: [30, 0, -20, 34, 0, 20, 32, 64, 0] };
    expect(stage([steep, wall(-0.1)]).which(32, 10)).toBe(0);
  });

  test('nothing slips through shared sides and corners', () => {
    const { at, scene } = stage([sheet(21)], { camera: { eye: [70, -31, 93], target: [32, 32, 0], fov: 60 } });
    for (let i = 1; i < 42; i++) {
      for (let j = 1; j < 42; j++) {
        const point = [(32 * i) / 21, (32 * j) / 21, 0];
        const [x, y] = scene.camera.project(point, { width: 64, height: 64 });
        expectClose(at(x, 64 - y).position, point);
      }
    }
  });

  test('edges count as their face, past its outline and edge on', () => {
    const { at, which } = stage([card(8, 8, 56, 56, 0, { edges: { width: 4 } })]);
    expect([which(57.9, 30), which(58.1, 30)]).toEqual([0, -1]);
    expectClose(at(57.9, 30).position, [56, 30, 0]);
    const upright = { primitive: 'quads', positions: [20, 8, 0, 20, 56, 0, 20, 56, 9, 20, 8, 9] };
    expect([stage([upright]).which(20, 30), stage([{ ...upright, edges: {} }]).which(20.4, 30)]).toEqual([-1, 0]);
  });

  test('an edge does not give the neighbour of the face under it, and a diagonal is no edge', () => {
    const { at } = stage([sheet(2, { edges: { width: 8 } })]);
    expect([at(31, 10).primitive, at(33, 10).primitive]).toEqual([0, 1]);
    const { which } = stage([wall(0, { edges: { width: 4 } }), wall(0)]);
    expect([which(1, 30), which(32, 32)]).toEqual([0, 1]);
  });
});

describe('points and lines', () => {
  test('a point is a square or a disc of its size', () => {
    const covers = (pointShape) => {
      const { which } = stage([points([20, 20, 0], { pointSize: 10, pointShape })]);
      return [which(24.9, 20), which(25.1, 20), which(23.5, 16.5), which(24.9, 15.1)];
    };
    expect(covers('square')).toEqual([0, -1, 0, 0]);
    expect(covers('round')).toEqual([0, -1, 0, -1]);
    const hit = stage([points([1, 1, 1, 20, 20, 3], { pointSize: 10, indices: [1] })]).at(22, 17);
    expect(hit).toMatchObject({ primitive: 0, vertex: 1, position: [20, 20, 3] });
  });

  test('a line is as wide across as its width, and has no caps', () => {
    const { at, which } = stage([lines([10, 10, 0, 50, 40, 10], { lineWidth: 10 })]);
    const beside = (along, across) => [10 + 0.8 * along - 0.6 * across, 10 + 0.6 * along + 0.8 * across];
    const spots = [beside(20, 4.9), beside(20, -5.1), beside(0.1, 0), beside(-0.1, 0), beside(50.1, 0)];
    expect(spots.map((spot) => which(...spot))).toEqual([0, -1, 0, -1, -1]);
    expectClose(at(...beside(20, 4)).position, [26, 22, 4]);
    expect([at(...beside(20, 4)).vertex, at(...beside(30, 4)).vertex]).toEqual([0, 1]);
  });

  test('a loop closes with its last primitive', () => {
    expect(stage([card(8, 8, 56, 56, 0, { primitive: 'line-loop' })]).at(8.2, 30).primitive).toBe(3);
  });

  test('a line that passes the eye is cut at the near plane, and keeps its perspective', () => {
    const { at } = stage([lines([0.5, 0, 5, 0.5, 0, -50])], { camera: DEEP });
    expectClose(at(36, 32.3).position, [0.5, 0, -4]);
    expect([at(47.9, 32)?.primitive, at(48.1, 32), at(28, 32)]).toEqual([0, null, null]);
  });

  test('points win over lines and lines over faces where they coincide, on a slope too', () => {
    const transform = [1, 0, 0.7, 0, 0, 1, -0.5, 0, 0, 0, 1, 0, 0, 0, 0, 1];
    const shapes = [points([20, 32, 0], { pointSize: 4 }), lines([0, 32, 0, 64, 32, 0], { lineWidth: 4 }), wall(0)];
    const { which } = stage(shapes.map((each) => ({ ...each, transform })));
    expect([which(21.9, 30.1), which(18.1, 33.9), which(40, 30.1), which(40, 33.9), which(40, 29)]).toEqual([
      0, 0, 1, 1, 2,
    ]);
  });

  test('a stroke comes forward by 1.5 times its half width, and a point as far as the widest line', () => {
    const behind = (z, lineWidth) => stage([wall(0), lines([0, 32, z, 64, 32, z], { lineWidth })]).which(9, 32);
    expect([behind(-1.4, 2), behind(-1.6, 2), behind(-5.9, 8), behind(-6.1, 8)]).toEqual([1, 0, 1, 0]);
    const line = lines([0, 32, 0, 64, 32, 0], { lineWidth: 8 });
    expect([0, -0.01].map((z) => stage([points([9, 32, z]), line]).which(9, 32))).toEqual([0, 1]);
  });

  test('where edges are drawn, faces step back by their slope and strokes stay', () => {
    // Edges of width 1 take a bias of one pixel, and this face sinks by 4 in a pixel.
    const steep = { positions: [28, 0, 16, 36, 0, -16, 32, 64, 0], edges: {} };
    const behind = (z) => stage([steep, lines([32, 0, z, 32, 20, z])]).which(32, 10);
    expect([behind(-3.9), behind(-4.1)]).toEqual([1, 0]);
  });
});

describe('what is drawn', () => {
  test('near and far cut', () => {
    expect([49.1, 48.9, -49.9, -50.1].map((z) => stage([wall(z)]).which(9, 9))).toEqual([-1, 0, 0, -1]);
  });

  test('clip planes cut faces, lines and the centres of points, unless they opt out', () => {
    const clipPlanes = [[-1, 0, 0, 40]];
    for (const shape of [wall(0), lines([0, 9, 0, 64, 9, 0])]) {
      const { which } = stage([shape], { clipPlanes });
      expect([which(39.9, 9), which(40.1, 9)]).toEqual([0, -1]);
      expect(stage([{ ...shape, clip: false }], { clipPlanes }).which(50, 9)).toBe(0);
    }
    const { which } = stage([points([39, 9, 0, 41, 30, 0], { pointSize: 8 })], { clipPlanes });
    expect([which(42, 9), which(39, 30)]).toEqual([0, -1]);
  });

  test('hidden entities and layers are passed through, and translucent ones are not', () => {
    const shapes = [wall(0), wall(1, { layer: 'cad', color: [1, 1, 1, 0.2] }), wall(2, { visible: false })];
    expect([undefined, ['default'], []].map((layers) => stage(shapes, { layers }).which(9, 9))).toEqual([1, 0, -1]);
  });

  test('"always" covers what came before it, and leaves its own depth to what follows', () => {
    const shapes = [wall(10), points([9, 9, 20]), card(0, 0, 32, 64, -10, { depthTest: 'always' })];
    const { which } = stage([...shapes, card(0, 20, 64, 30, -5), card(0, 40, 64, 50, -15)]);
    expect([which(9, 9), which(40, 9), which(9, 25), which(40, 25), which(9, 45)]).toEqual([2, 0, 3, 0, 2]);
  });

  test('mirroring and flattening transforms', () => {
    const mirrored = stage([sheet(16, { transform: matrix(-1, 1, 1, [64, 0, 3]) })]).at(1, 1);
    expect([mirrored.primitive, mirrored.vertex]).toEqual([15, 16]);
    expectClose(stage([wall(20, { transform: matrix(1, 1, 0, [0, 0, 2]) })]).at(5, 6).position, [5, 6, 2]);
    const collapsed = { transform: matrix(0, 0, 0, [9, 9, 0]) };
    expect([sheet(16, collapsed), points([1, 2, 3], collapsed)].map((each) => stage([each]).which(9, 9))).toEqual([
      -1, 0,
    ]);
  });

  test('cells of 1e-5 are told apart ten million units from the origin', () => {
    const place = (values) => values.map((value) => 1e7 + value * 1e-5);
    const camera = { projection: 'orthographic', height: 64e-5, eye: place(FLAT.eye), target: place(FLAT.target) };
    const grid = sheet(64);
    const baked = { ...grid, positions: place(grid.positions) };
    for (const shape of [baked, { ...grid, transform: matrix(1e-5, 1e-5, 1e-5, [1e7, 1e7, 1e7]) }]) {
      const { at } = stage(
        [shape, { ...baked, positions: baked.positions.map((v, i) => (i % 3 > 1 ? v - 1e-6 : v)) }],
        { camera },
      );
      for (let i = 0; i < 64; i++)
        expect(at(i + 0.2, 40.8)).toMatchObject({ primitive: 64 * 40 + i, vertex: 65 * 41 + i });
      expect(at(5, 5).position[2]).toBe(1e7);
    }
  });
});

describe('views', () => {
  test('the pixel ratio scales positions, sizes and the radius', () => {
    const viewport = { x: 0, y: 0, width: 128, height: 128 };
    const { which } = stage([points([20, 20, 0], { pointSize: 6 })], { viewport, pixelRatio: 2 });
    expect([which(22.9, 20), which(23.1, 20), which(26.9, 20, 4), which(27.1, 20, 4)]).toEqual([0, -1, 0, -1]);
  });

  test('a later view lies on top, and outside them all is nothing', () => {
    const [below, above] = [stage([card(-99, -99, 99, 99, 0), points([40, 60, 1])]), stage([card(0, 0, 32, 64, 0)])];
    const views = [viewOf(below.scene), viewOf(above.scene, { viewport: { x: 32, y: 0, width: 32, height: 32 } })];
    expectClose(pick(views, 40, 8).position, [16, 48, 0]);
    expect(pick(views, 30, 4, { radius: 20 }).entity).toBe(below.entities[0]);
    expect([pick(views, 60, 8), pick(views, 64, 40), pick(views, 9, -0.1), pick([], 1, 1)]).toEqual([
      null,
      null,
      null,
      null,
    ]);
  });

  test('bad arguments are refused', () => {
    expectRefusal(() => pick([], Number.NaN, 0), 'invalid-value', 'x to pick is NaN');
    expectRefusal(() => pick([], 0, '1'), 'invalid-value', 'y to pick is "1"');
    expectRefusal(() => pick([], 0, 0, { radius: -1 }), 'invalid-value', 'radius is -1');
    expectRefusal(() => pick([], 0, 0, { size: 1 }), 'unknown-option', 'radius');
    expectRefusal(() => pick([], 0, 0, 5), 'invalid-value', 'object of options');
  });
});

describe('a radius', () => {
  test('prefers points to lines to faces', () => {
    const { which } = stage([wall(0), lines([0, 35, 0, 64, 35, 0]), points([30, 24, 0])]);
    expect([0, 4.4, 4.6, 5.4, 5.6].map((radius) => which(30, 30, radius))).toEqual([0, 0, 1, 1, 2]);
  });

  test('takes the nearest on the screen, and the nearest place on it', () => {
    expect(stage([points([30, 35, 9, 33, 30, 0, 26, 30, 5])]).at(30, 30, 20).vertex).toBe(1);
    expectClose(stage([lines([0, 35, 0, 64, 35, 0])]).at(30.3, 30, 9).position, [30.3, 35, 0]);
    const { at } = stage([card(8, 8, 20, 20, 0)]);
    expectClose(at(23, 24, 5.01).position, [20, 20, 0], 4);
    expect(at(23, 24, 4.99)).toBeNull();
  });

  test('takes nothing hidden, but takes the part of a line that shows', () => {
    expect(stage([wall(0), points([31, 30, -2]), lines([0, 31, -2, 64, 31, -2])]).which(30, 30, 9)).toBe(0);
    expect(stage([card(0, 0, 33, 64, 0), points([31, 30, -2, 36, 30, -2])]).at(30, 30, 9).vertex).toBe(1);
    const hit = stage([card(0, 0, 33.5, 64, 0), lines([0, 31, -2, 64, 31, -2])]).at(30, 30, 9);
    expectClose(hit.position, [34, 31, -2]);
  });

  test('reaches a face at its cut, and not what was cut away', () => {
    const { at } = stage([wall(0), points([43, 30, 0])], { clipPlanes: [[-1, 0, 0, 40]] });
    expectClose(at(44, 30, 5).position, [40, 30, 0], 4);
    expect(at(46, 30, 5)).toBeNull();
  });
});
