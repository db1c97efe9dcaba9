import fc from 'fast-check';
import { mat4, vec3 } from 'gl-matrix';
import { describe, expect, test } from 'vitest';
import { Camera, RenderableEntity, Scene } from '../../src/scene/index.js';
import { depthRangeOf } from '../../src/scene/projection.js';
import { createView } from '../../src/scene/view.js';
import { moved } from '../../src/support/vectors.js';
import { expectClose, expectRefusal, randoms } from './expectations.js';

const SIZE = { width: 300, height: 200 };
const cornersOf = (box) =>
  Array.from({ length: 8 }, (_, i) => [0, 1, 2].map((axis) => box[i & (1 << axis) ? axis + 3 : axis]));

function forCameras(run) {
  const property = fc.property(fc.nat(), fc.constantFrom('perspective', 'orthographic'), (seed, projection) => {
    const random = randoms(seed);
    const point = () => [0, 0, 0].map(() => 20 * random() - 10);
    const low = point();
    const box = [...low, ...low.map((value) => value + 0.1 + 5 * random())];
    run(new Camera({ projection, eye: point(), target: point(), up: point(), fov: 10 + 110 * random() }), box);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
}

describe('refusals', () => {
  test.each([
    ['fov is 0', 'singular-camera', { fov: 0 }],
    ['fov is 180', 'singular-camera', { fov: 180 }],
    ['height is 0', 'singular-camera', { projection: 'orthographic', height: 0 }],
    ['0 away', 'singular-camera', { eye: [0, 0, 0] }],
    ['away from its target', 'singular-camera', { eye: [1e308, 0, 0], target: [-1e308, 0, 0] }],
    ['up is [0, 0, -2]', 'singular-camera', { up: [0, 0, -2] }],
    ['up is [0, 0, 0]', 'singular-camera', { up: [0, 0, 0] }],
    ['below far', 'singular-camera', { near: 2, far: 2 }],
    ['in perspective', 'singular-camera', { near: 0 }],
    ['in perspective', 'singular-camera', { far: -1 }],
    ['eye[1] is NaN', 'invalid-value', { eye: [0, Number.NaN, 1] }],
    ['far is Infinity', 'invalid-value', { far: Infinity }],
    ['"orthographic"', 'invalid-value', { projection: 'ortho' }],
    ['target has 2', 'wrong-length', { target: [0, 0] }],
    ['"aspect"', 'unknown-option', { aspect: 1 }],
  ])('%s: %s, and nothing changes', (words, code, options) => {
    expectRefusal(() => new Camera(options), code, words);
    const camera = new Camera();
    const before = camera.options;
    expectRefusal(() => camera.update({ fov: 50, ...options }), code, words);
    expect(camera.options).toBe(before);
  });

  test('of the methods', () => {
    const camera = new Camera();
    const before = camera.options;
    expectRefusal(() => camera.fit([1, 0, 0, 0, 1, 1]), 'invalid-value', 'least x');
    expectRefusal(() => camera.fit([0, 0, 0]), 'wrong-length', '6');
    expectRefusal(() => camera.fit([0, 0, 0, 1, 1, 1], { aspect: 0 }), 'invalid-value', 'aspect is 0');
    expectRefusal(() => camera.project([0, 0], SIZE), 'wrong-length', 'point');
    expectRefusal(() => camera.project([0, 0, 0]), 'invalid-value', 'width');
    expectRefusal(() => camera.ray(Number.NaN, 0, SIZE), 'invalid-value', 'NaN');
    expectRefusal(() => camera.ray(0, 0, { width: 1, height: 0 }), 'invalid-value', 'height');
    expectRefusal(() => camera.projectionMatrix({ depth: 'vulkan' }), 'invalid-value', '"opengl"');
    camera.fit(null);
    camera.eye.fill(7);
    expect(camera.options).toBe(before);
    expect(camera.eye).toEqual([0, 0, 5]);
  });
});

describe('projection', () => {
  test('by arithmetic', () => {
    expectClose(new Camera({ fov: 90 }).project([1, 2, 1], SIZE), [175, 50, 4]);
    expectClose(new Camera({ projection: 'orthographic', height: 10 }).project([1, 2, 6], SIZE), [170, 60, -1]);
    expectClose(new Camera({ projection: 'orthographic', fov: 90 }).project([1, 2, 3], SIZE), [170, 60, 2]);
    expectClose(new Camera({ fov: 90 }).ray(250, 100, SIZE).direction, [Math.SQRT1_2, 0, -Math.SQRT1_2]);
  });

  test('keeps doubles far from the origin', () => {
    const camera = new Camera({ fov: 90, eye: [2 ** 30, 0, 2 ** -10], target: [2 ** 30, 0, 0] });
    expectClose(camera.project([2 ** 30 + 2 ** -12, 0, 0], SIZE), [175, 100, 2 ** -10]);
  });

  test('a ray projects back to its pixel', () => {
    forCameras((camera) => {
      const { origin, direction } = camera.ray(17, 150, SIZE);
      expectClose(
        [Math.hypot(...direction), ...camera.project(moved(origin, direction, 3), SIZE).slice(0, 2)],
        [1, 17, 150],
      );
    });
  });

  test("the matrices are gl-matrix's, and agree with project() and with a view", () => {
    forCameras((camera, box) => {
      camera.update({ near: 0.5, far: 40, height: 6 });
      const { eye, target, up, fov, projection } = camera.options;
      const wanted = (suffix) =>
        projection === 'perspective'
          ? mat4[`perspective${suffix}`]([], (fov * Math.PI) / 180, 1.5, 0.5, 40)
          : mat4[`ortho${suffix}`]([], -4.5, 4.5, -3, 3, 0.5, 40);
      expectClose(camera.viewMatrix(), mat4.lookAt([], eye, target, up));
      expectClose(camera.projectionMatrix({ aspect: 1.5 }), wanted('ZO'));
      expectClose(camera.projectionMatrix({ aspect: 1.5, depth: 'opengl' }), wanted('NO'));

      const point = box.slice(0, 3);
      const clip = vec3.transformMat4([], point, mat4.multiply([], wanted('ZO'), camera.viewMatrix()));
      expectClose(camera.project(point, SIZE).slice(0, 2), [150 + 150 * clip[0], 100 - 100 * clip[1]], 5);
      const view = createView({ scene: new Scene(), camera: camera.options, viewport: { x: 0, y: 0, ...SIZE } });
      expectClose(vec3.transformMat4([], moved(point, eye, -1), view.toClip), clip, 5);
    });
  });
});

describe('fit', () => {
  /** The share of the view's half size that the box reaches. */
  function filled(camera, box) {
    const corners = cornersOf(box).map((corner) => camera.project(corner, SIZE));
    return Math.max(...corners.flatMap(([x, y]) => [Math.abs(x / 150 - 1), Math.abs(y / 100 - 1)]));
  }

  function expectWithinDepths(camera, box) {
    const [near, far] = depthRangeOf(camera.options, box);
    const depths = cornersOf(box).map((corner) => camera.project(corner, SIZE)[2]);
    expect(Math.min(...depths)).toBeGreaterThan(near);
    expect(Math.max(...depths)).toBeLessThan(far);
  }

  test('fills the view up to the margin, from the same direction', () => {
    forCameras((camera, box) => {
      const { direction } = camera.ray(150, 100, SIZE);
      camera.update({ near: 1e-3, far: 2e-3 });
      camera.fit(box, { aspect: 1.5, margin: 0.25 });
      expect(filled(camera, box)).toBeCloseTo(0.8, 9);
      expectClose(camera.ray(150, 100, SIZE).direction, direction);
      expectWithinDepths(camera, box);
    });
  });

  test.each([[[1, 1, 0]], [[1, -1, 0]], [[-1, 1, 0]], [[-1, -1, 0]]])('is as tight along the diagonal %j', (eye) => {
    const [camera, box] = [new Camera({ eye, up: [0, 0, 1] }), [-1, -1, 0, 1, 1, 0]];
    camera.fit(box, { aspect: 1.5, margin: 0 });
    expect(filled(camera, box)).toBeCloseTo(1, 9);
  });

  test.each([
    ['a point', [3, 3, 3, 3, 3, 3]],
    ['a far point', [1e20, 1e20, 1e20, 1e20, 1e20, 1e20]],
    ['a line seen end on', [0, 0, -4, 0, 0, 4]],
    ['a needle seen end on', [0, 0, -4, 1e-9, 1e-9, 4]],
    ['a speck far away', [0, 0, 1e9, 1e-9, 1e-9, 1e9]],
  ])('shows all of %s', (_, box) => {
    for (const projection of ['perspective', 'orthographic']) {
      const camera = new Camera({ projection });
      camera.fit(box, { aspect: 1.5 });
      expect(filled(camera, box)).toBeLessThan(1);
      expectWithinDepths(camera, box);
    }
  });
});

describe('fitted near and far', () => {
  const rangeOf = (options, box) => depthRangeOf(new Camera(options).options, box);

  test('hug the visible entities of the layers drawn', () => {
    const scene = new Scene();
    const at = (z, more) => new RenderableEntity({ primitive: 'points', positions: [0, 0, z], ...more });
    scene.add(at(1), at(-1), at(-50, { layer: 'other' }), at(-90, { visible: false }));
    const { near, far } = createView({ scene, camera: scene.camera.options, viewport: SIZE, layers: ['default'] });
    expect([near > 3.5, near < 4, far > 6, far < 6.5]).toEqual([true, true, true, true]);
  });

  test('keep the target when the eye is inside the scene', () => {
    const box = [-1e3, -1e3, -1e3, 1e3, 1e3, 1e3];
    expect(rangeOf({ eye: [0, 0, 1e-4] }, box)[0]).toBeLessThan(1e-5);
    expect(rangeOf({ projection: 'orthographic' }, box)[0]).toBeLessThan(-995);
    expect(rangeOf({ eye: [0, 0, 900], far: 0.5 }, box)[0]).toBeLessThan(0.01);
  });

  test('always make a usable matrix, and keep what was given', () => {
    const boxes = [null, ...[-9, 5, 9].map((z) => [-1, -1, z, 1, 1, z]), [0, 0, 5, 0, 0, 9], [0, 0, -9, 0, 0, 9]];
    for (const projection of ['perspective', 'orthographic']) {
      for (const given of [{}, { near: 1e4 }, { near: 1e-3 }, { far: 1e-3 }, { far: 1e4 }]) {
        for (const bounds of boxes) {
          const [near, far] = rangeOf({ projection, ...given }, bounds);
          expect({ near, far }).toMatchObject(given);
          expect(far).toBeGreaterThan(near);
          expect(near).toBeGreaterThan(projection === 'perspective' ? 0 : -Infinity);
          expect(new Camera({ projection, ...given }).projectionMatrix({ bounds }).every(Number.isFinite)).toBe(true);
        }
      }
    }
  });
});

test('a default cannot be written into, so no later camera changes', () => {
  const eye = [...new Camera().options.eye];
  expect(() => Object.assign(new Camera().options.eye, [9, 9, 9])).toThrow(TypeError);
  expect(new Camera().options.eye).toEqual(eye);
});
