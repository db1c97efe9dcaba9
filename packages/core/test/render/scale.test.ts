import { expect, test } from 'vitest';
import { ColorMap, Group, Polygons, RenderableEntity } from '../../src/index.js';
import { setUp, shifted, triangles } from './fixtures.js';

const { positions } = triangles(2).options;
const field = { scalars: [0, 1, 2, 3, 4, 5], colorSchema: 'per-vertex', colorMap: new ColorMap() };

/** `count` entities in a row, and a counter of the times that anything looks at one of them. */
function watchedRow(count, optionsOf) {
  const looks = { count: 0 };
  class Watched extends RenderableEntity {
    get placed() {
      looks.count++;
      return super.placed;
    }
    get options() {
      looks.count++;
      return super.options;
    }
  }
  const make = (_, i) => new Watched({ positions, transform: shifted(i), ...optionsOf(i / count, i) });
  return { looks, entities: Array.from({ length: count }, make) };
}

test.each([
  { name: 'plain parts' },
  { name: 'layers', optionsOf: (share) => ({ layer: share < 0.5 ? 'default' : 'other' }), layers: ['default'] },
  { name: 'a group', grouped: true },
  { name: 'a colour map', optionsOf: () => field },
  { name: 'translucent parts among opaque ones', optionsOf: (_, i) => ({ opacity: i % 2 ? 1 : 0.5 }) },
])('with $name, work grows with the scene, and an orbit does not', async ({ optionsOf = () => ({}), ...rest }) => {
  const costs = [];
  for (const count of [400, 4000]) {
    const { scene, render, renderer } = await setUp();
    const { looks, entities } = watchedRow(count, optionsOf);
    const options = { layers: rest.layers };
    scene.camera.update({ eye: [0, 0, 2 * count], near: null, far: null });
    scene.add(...(rest.grouped ? [new Group({ members: entities })] : entities));
    const { uploadedBytes } = render(options);
    await renderer.pick(32, 32);
    entities[0].update({ transform: shifted(-1) });
    render(options);
    costs.push([looks.count, uploadedBytes]);

    looks.count = 0;
    scene.camera.update({ eye: [1, 1, 2 * count] });
    const orbit = render(options);
    expect(looks.count).toBe(0);
    expect(orbit.uploadedBytes).toBeLessThan(1024);
    // Three pages of each kind at most, and a translucent one is drawn twice for each of six layers.
    expect(orbit.drawCalls).toBeLessThanOrEqual(3 * 13);
  }
  for (const i of [0, 1]) expect(costs[1][i]).toBeLessThanOrEqual(12 * costs[0][i]);
});

test('parts that turn translucent leave the opaque pages', async () => {
  const { scene, render } = await setUp();
  const entities = Array.from({ length: 300 }, () => triangles());
  scene.add(...entities);
  render();
  for (let i = 0; i < 300; i += 2) entities[i].update({ opacity: 0.5 });
  expect(render().drawCalls).toBe(1 + 2 * 6);
});

test('a group of more members than a call takes arguments is drawn and picked', async () => {
  const { scene, render, renderer } = await setUp();
  const members = Array.from({ length: 130_000 }, (_, i) => new RenderableEntity({ positions, transform: shifted(i) }));
  scene.add(new Group({ members: [new Group({ members })] }));
  expect(render().drawCalls).toBe(1);
  expect((await renderer.pick(33, 31)).entity).toBe(members[0]);
});

test('a concave polygon of more corners than a call takes arguments is drawn and picked', async () => {
  const { scene, render, renderer } = await setUp();
  const corners = 130_000;
  const positions = new Float64Array(3 * corners);
  for (let i = 0; i < corners; i++) {
    const angle = (2 * Math.PI * i) / corners;
    const radius = 2 + Math.sin(5 * angle);
    positions.set([radius * Math.cos(angle) + 2, radius * Math.sin(angle)], 3 * i);
  }
  scene.add(new RenderableEntity({ primitive: 'polygon', positions, polygons: new Polygons({ sizes: [corners] }) }));
  expect(render().drawCalls).toBeGreaterThan(1);
  // The first position lies between two arms.
  expect(await renderer.pick(27, 32)).toBeNull();
  expect(await renderer.pick(46, 32)).toMatchObject({ primitive: 0 });
});
