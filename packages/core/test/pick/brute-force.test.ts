import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Assembly, PRIMITIVES } from '../../src/scene/primitives.js';
import { cross, dot, moved } from '../../src/support/vectors.js';
import { expectClose, randoms } from '../scene/expectations.js';
import { stage } from './stage.js';

const SIZE = { width: 64, height: 64 };
const forSeeds = (numRuns, run) =>
  fc.assert(
    fc.property(fc.nat(), (seed) => run(randoms(seed))),
    { seed: 1, numRuns },
  );
const spread = (random, count, size) => Array.from({ length: count }, () => size * (2 * random() - 1));
const cameraOf = (random, distance, more) => ({
  projection: random() < 0.5 ? 'perspective' : 'orthographic',
  eye: spread(random, 3, 1).map((value) => Math.sign(value) * distance + value),
  up: spread(random, 3, 1),
  fov: 50,
  ...more,
});

function entityOf(random, primitives, size, more) {
  const vertices = random() < 0.5 ? 12 : 300;
  let walk = spread(random, 3, 1);
  const positions = Array.from({ length: vertices }, () => {
    walk = moved(walk, spread(random, 3, size), 1).map((value) => 0.95 * value);
    return walk;
  }).flat();
  const column = () => [...spread(random, 3, 1), 0];
  return {
    primitive: primitives[Math.floor(random() * primitives.length)],
    positions,
    indices: random() < 0.5 ? null : Array.from({ length: vertices }, (_, i) => (7 * i) % vertices),
    transform: random() < 0.5 ? null : [...column(), ...column(), ...column(), ...spread(random, 3, 0.5), 1],
    ...more,
  };
}

function* shapesOf(entity) {
  const { positions, transform: m } = entity.options;
  const assembly = new Assembly(entity.options);
  for (let primitive = 0; primitive < assembly.count; primitive++) {
    const corners = Array.from({ length: assembly.cornersOf(0) }, (_, corner) => {
      const at = 3 * assembly.vertex(primitive, corner);
      const [x, y, z] = positions.slice(at, at + 3);
      return m ? [0, 1, 2].map((i) => m[i] * x + m[4 + i] * y + m[8 + i] * z + m[12 + i]) : [x, y, z];
    });
    yield { entity, primitive, corners };
  }
}

/** Möller and Trumbore's test, on every triangle. */
function castRay(scene, x, y) {
  const { origin, direction } = scene.camera.ray(x, y, SIZE);
  const { near, far } = scene.camera.options;
  const hits = [];
  for (const { entity, primitive, corners } of scene.entities.flatMap((each) => [...shapesOf(each)])) {
    for (let i = 2; i < corners.length; i++) {
      const [side1, side2, from] = [corners[i - 1], corners[i], origin].map((each) => moved(each, corners[0], -1));
      const [p, q] = [cross(direction, side2), cross(from, side1)];
      const [u, v, t] = [dot(from, p), dot(direction, q), dot(side2, q)].map((value) => value / dot(side1, p));
      if (!(u >= 0 && v >= 0 && u + v <= 1)) continue;
      const position = moved(origin, direction, t);
      const depth = scene.camera.project(position, SIZE)[2];
      const cut = entity.options.clip && scene.options.clipPlanes.some((plane) => dot(plane, position) + plane[3] < 0);
      if (depth >= near && depth <= far && !cut) hits.push({ entity, primitive, position, depth });
    }
  }
  return hits.sort((a, b) => a.depth - b.depth)[0];
}

test('faces agree with a ray cast at every triangle, through edits of every kind', () => {
  let hits = 0;
  forSeeds(20, (random) => {
    const options = Array.from({ length: 20 }, () =>
      entityOf(random, PRIMITIVES.slice(4), 0.3, { clip: random() < 0.8 }),
    );
    const camera = cameraOf(random, 2 * random(), { near: 0.3, far: 6 });
    const { scene, entities, at } = stage(options, { camera, clipPlanes: [[...spread(random, 3, 1), 0.5]] });
    for (let round = 0; round < 12; round++) {
      const [x, y] = [64 * random(), 64 * random()];
      const [hit, wanted] = [at(x, 64 - y), castRay(scene, x, y)];
      expect([entities.indexOf(hit?.entity), hit?.primitive]).toEqual([
        entities.indexOf(wanted?.entity),
        wanted?.primitive,
      ]);
      if (!hit) continue;
      hits++;
      expectClose(hit.position, wanted.position, 7);
      const { positions, transform } = entityOf(random, [], 0.3);
      const first = Math.floor(random() * 9);
      hit.entity.options.positions.splice(3 * first, 9, ...spread(random, 9, 3));
      hit.entity.changed('positions', { first, count: 3 });
      if (round % 4 === 1) hit.entity.update({ transform });
      if (round % 4 === 2) hit.entity.update({ positions, indices: null });
      if (round % 4 === 3) scene.remove(hit.entity);
    }
  });
  expect(hits).toBeGreaterThan(100);
});

/** How far a pixel position is from a round point, or from the rectangle of a line. */
function gapTo({ entity, corners }, camera, x, y) {
  const [a, b] = corners.map((corner) => camera.project(corner, SIZE));
  if (!b) return Math.max(Math.hypot(x - a[0], y - a[1]) - entity.options.pointSize / 2, 0);
  const [length, angle] = [Math.hypot(b[0] - a[0], b[1] - a[1]), Math.atan2(b[1] - a[1], b[0] - a[0])];
  const along = (x - a[0]) * Math.cos(angle) + (y - a[1]) * Math.sin(angle);
  const across = (y - a[1]) * Math.cos(angle) - (x - a[0]) * Math.sin(angle);
  return Math.hypot(Math.max(-along, along - length, 0), Math.max(Math.abs(across) - entity.options.lineWidth / 2, 0));
}

test.each([
  ['points', ['points']],
  ['lines', PRIMITIVES.slice(1, 4)],
])('%s are found exactly where one lies within the radius', (_, primitives) => {
  const outcomes = [0, 0];
  forSeeds(40, (random) => {
    const sizes = () => ({ pointSize: 0.3 + 6 * random(), lineWidth: 0.3 + 6 * random(), pointShape: 'round' });
    const options = [0, 1].map(() => entityOf(random, primitives, 0.3, sizes()));
    const { scene, entities, at } = stage(options, { camera: cameraOf(random, 5, { fov: 30 }) });
    const shapes = entities.flatMap((entity) => [...shapesOf(entity)]);
    for (let round = 0; round < 20; round++) {
      const [x, y, radius] = [16 + 32 * random(), 16 + 32 * random(), round % 2 ? 0 : 12 * random()];
      const within = shapes.filter((shape) => gapTo(shape, scene.camera, x, y) <= radius);
      const hit = at(x, 64 - y, radius);
      expect(within.some(({ entity, primitive }) => entity === hit?.entity && primitive === hit.primitive)).toBe(!!hit);
      expect(!!hit).toBe(within.length > 0);
      outcomes[+!!hit]++;
    }
  });
  expect(Math.min(...outcomes)).toBeGreaterThan(100);
});
