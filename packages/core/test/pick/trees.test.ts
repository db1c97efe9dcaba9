// Cost is counted in reads of the caller's arrays and in boxes measured, never in time.
import { expect, test } from 'vitest';
import { BoxTree } from '../../src/pick/box-tree.js';
import { RenderableEntity } from '../../src/scene/index.js';
import { card, points, sheet, stage } from './stage.js';

/** An array that counts the reads of its numbers, and a function that gives those made by `act`. */
function counted(values) {
  let reads = 0;
  const get = (target, key) => {
    if (typeof key === 'string' && Number(key) >= 0) reads++;
    return target[key];
  };
  const readsOf = (act) => {
    reads = 0;
    act();
    return reads;
  };
  return [new Proxy([...values], { get }), readsOf];
}

test('a pick reads little of a large entity, after a new transform or a small edit too', () => {
  const grid = sheet(128);
  const [positions, readsOf] = counted(grid.positions);
  const { at, entities } = stage([{ ...grid, positions }]);
  const few = positions.length / 4;
  const readsOfPick = () => readsOf(() => at(20.2, 30.2));
  expect(readsOfPick()).toBeGreaterThan(positions.length);
  expect(readsOfPick()).toBeLessThan(few);
  entities[0].update({ transform: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 5, 1], color: [1, 0, 0] });
  expect(readsOfPick()).toBeLessThan(few);

  const readsAfterMoving = (vertex) => {
    positions[3 * vertex] = 50;
    entities[0].changed('positions', { first: vertex, count: 1 });
    return readsOfPick();
  };
  // The first edit has the box round the entity measured again in stretches, which later edits keep.
  readsAfterMoving(5);
  expect(readsAfterMoving(65 * 10 + 10)).toBeLessThan(few);
});

test('an edit in place reaches the trees of all that share the array', () => {
  const { positions } = sheet(16);
  const { at, entities } = stage([points(positions, { visible: false }), points(positions)]);
  expect(at(30, 30)).toBeNull();
  positions.set([30, 30, 7], 3 * 200);
  entities[0].changed('positions', { first: 200, count: 1 });
  expect(at(30, 30)).toMatchObject({ vertex: 200, position: [30, 30, 7] });
});

test('new indices, a new primitive and a grown array are all followed', () => {
  const grid = sheet(16);
  const positions = [...grid.positions];
  const { at, entities } = stage([{ ...grid, positions }]);
  const [entity] = entities;
  expect(at(1, 1).primitive).toBe(0);
  grid.indices.push(...grid.indices.splice(0, 4));
  entity.changed('indices');
  expect(at(1, 1).primitive).toBe(255);
  entity.update({ primitive: 'points', indices: null });
  expect(at(1, 1)).toBeNull();
  positions.push(1, 1, 0);
  entity.update({ positions });
  expect(at(1, 1).vertex).toBe(289);
});

test('a pick reads few of many small entities, and follows them as they change', () => {
  const [positions, readsOf] = counted(card(0, 0, 1, 1, 0).positions);
  const place = (i) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, i % 64, i >> 6, 0, 1];
  const { scene, entities, which } = stage(
    Array.from({ length: 2048 }, (_, i) => ({ primitive: 'quads', positions, transform: place(i) })),
  );
  expect(which(5.5, 3.5)).toBe(197);
  expect(readsOf(() => which(9.5, 9.5))).toBeLessThan(50);
  entities[7].update({ transform: place(3000) });
  expect([which(7.5, 0.5), which(56.5, 46.5)]).toEqual([-1, 7]);
  entities[7].update({ primitive: 'points', pointSize: 20 });
  expect([which(47, 46), which(40, 46, 7)]).toEqual([7, 7]);
  scene.remove(entities[7]);
  expect(which(47, 46)).toBe(-1);
  entities.push(new RenderableEntity(points([47, 46, 0])));
  scene.add(entities[2048]);
  expect(which(47, 46)).toBe(2048);
});

test.each([
  ['evenly spread', (i) => i],
  ['shuffled', (i) => (i * 7919) % 20_000],
  ['crowded towards a wall', (i) => 1.002 ** i],
])('a search measures few items that are %s', (_, place) => {
  let measured = 0;
  const include = (item, box) => {
    measured++;
    box.splice(0, 6, Math.min(box[0], place(item)), 0, 0, Math.max(box[3], place(item)), 0, 0);
  };
  const tree = new BoxTree({ count: 20_000, include });
  while (tree.advance());
  for (const item of [0, 77, 12_345, 19_999]) {
    measured = 0;
    expect(
      tree.search([
        [1, 0, 0, -place(item)],
        [-1, 0, 0, place(item)],
      ]),
    ).toEqual([item]);
    expect(measured).toBeLessThan(100);
  }
});

test('many items in one place make a tree of bounded depth', () => {
  expect(stage([points(new Float32Array(150_000).fill(9))]).at(9, 9).vertex).toBe(49_999);
});
