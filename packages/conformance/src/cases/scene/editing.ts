import { RenderableEntity } from '@triptych/core';
import { expectEqual, expectRefusal } from '../../expect.js';
import { shows } from '../device/kit/pictures.js';
import { BLUE, cell, GREEN, RED, WHITE, WHOLE } from '../device/kit/shapes.js';
import { at, corners, dot, line, patch, placed, repeated, rgb } from './kit/geometry.js';
import { rewrite, type SceneCase } from './kit/stage.js';

const TWO_CELLS = [...corners(cell(0)), ...corners(cell(1))];

/** Changes to a scene that has been drawn already. */
export const editingCases: readonly SceneCase[] = [
  {
    name: "editing: lines that are given normals are lit, in their material's colour",
    ownSizes: true,
    draw(stage) {
      stage.scene.update({ ambient: [0, 0, 0], lights: [{ type: 'directional', direction: [0, 0, -1] }] });
      const entity = stage.add(line([0, 4], [8, 4], BLUE, 8), { lighting: true, material: { diffuse: rgb(RED) } });
      stage.render();
      entity.update({ normals: repeated([0, 0, 1], 2) });
    },
    check: shows([[cell(0), RED]]),
  },
  {
    name: 'editing: positions written in place move faces, edges, lines and points',
    draw(stage) {
      const face = stage.add(patch([100, 100, 2, 2], RED), { edges: { color: rgb(RED), width: 2 } });
      const stroke = stage.add(line([8, 40], [40, 40], GREEN, 4));
      const point = stage.add(dot([4, 4], BLUE, 4));
      stage.render();
      rewrite(face, 'positions', 0, corners([20, 8, 8, 8]));
      rewrite(stroke, 'positions', 1, at([8, 60]));
      rewrite(point, 'positions', 0, at([50, 50]));
    },
    check: shows([
      [[19, 8, 10, 8], RED],
      [[20, 7, 8, 10], RED],
      [[6, 40, 4, 20], GREEN],
      [[48, 48, 4, 4], BLUE],
    ]),
  },
  {
    name: 'editing: colours and indices written in place show',
    draw(stage) {
      const common = { ...patch(WHOLE, WHITE), positions: TWO_CELLS };
      const each = stage.add(common, { colors: rgb(RED, RED), colorSchema: 'per-primitive' });
      const flat = stage.add(common, {
        colors: repeated(rgb(RED), 8),
        shadeModel: 'flat',
        transform: placed([16, 0, 0]),
      });
      const indexed = stage.add(common, { indices: [0, 1, 2, 3], transform: placed([24, 0, 1]) });
      stage.render();
      rewrite(each, 'colors', 1, rgb(GREEN));
      rewrite(flat, 'colors', 3, rgb(BLUE));
      rewrite(indexed, 'indices', 0, [4, 5, 6, 7]);
    },
    check: shows([RED, GREEN, BLUE, RED, WHITE].map((color, i) => [cell(i), color])),
  },
  {
    name: 'editing: the light follows normals and positions written in place',
    draw(stage) {
      stage.scene.update({ ambient: [0, 0, 0], lights: [{ type: 'directional', direction: [0, 0, -1] }] });
      const given = stage.add(patch(cell(0), RED), { lighting: true, normals: repeated([0, 0, 1], 4) });
      const derived = stage.add(patch(cell(1), RED), { lighting: true });
      stage.render();
      rewrite(given, 'normals', 0, repeated([4, 0, 3], 4));
      rewrite(derived, 'positions', 1, at([16, 8, 6], [16, 0, 6]));
    },
    check: shows(
      [
        [cell(0), [153, 0, 0]],
        [cell(1), [204, 0, 0]],
      ],
      1,
    ),
  },
  {
    name: 'editing: a write reaches every entity that shares the array',
    draw(stage) {
      const first = stage.add(patch(cell(5, 5), RED));
      stage.scene.add(new RenderableEntity({ ...first.options, color: rgb(GREEN), transform: placed([8, 0, 0]) }));
      stage.render();
      rewrite(first, 'positions', 0, corners(cell(0)));
    },
    check: shows([
      [cell(0), RED],
      [cell(1), GREEN],
    ]),
  },
  {
    name: 'editing: each option takes effect on the next frame',
    draw(stage) {
      stage.scene.update({ lights: [], ambient: [0.4, 0.4, 0.4] });
      const entities = [0, 1, 2, 3, 4, 5].map((i) => stage.add(patch(cell(i), RED), { visible: i !== 3 }));
      stage.render();
      entities[0].update({ color: rgb(GREEN) });
      entities[1].update({ color: [1, 0, 0, 0.6] });
      entities[2].update({ visible: false });
      entities[3].update({ visible: true });
      entities[4].update({ lighting: true });
      entities[5].update(stage.sized(line([40, 4], [48, 4], BLUE, 8)));
    },
    check: shows(
      [GREEN, [153, 0, 0], [0, 0, 0], RED, [102, 0, 0], BLUE].map((color, i) => [cell(i), color]),
      1,
    ),
  },
  {
    name: 'editing: a refused change leaves the picture as it was',
    async draw(stage) {
      const entity = stage.add(patch(cell(0), GREEN));
      stage.render();
      await expectRefusal('out-of-range', () => entity.update({ color: rgb(RED), indices: [0, 1, 2, 1e6] }));
      await expectRefusal('wrong-length', () => entity.update({ color: rgb(RED), normals: [0, 0, 1] }));
      await expectRefusal('singular-camera', () => stage.scene.camera.update({ up: [0, 0, 1] }));
    },
    check: shows([[cell(0), GREEN]]),
  },
  {
    name: 'sources: one is asked only when it has changed, and keeps its place among the others',
    async draw(stage) {
      const [red, green] = [stage.entity(patch([0, 0, 16, 8], RED)), stage.entity(patch([8, 0, 24, 8], GREEN))];
      let [listed, asked] = [[red], 0];
      const source = {
        revision: 0,
        entities() {
          asked++;
          return listed;
        },
      };
      stage.scene.add(source);
      stage.add(patch(cell(3), BLUE));
      stage.render();
      listed = [green, red];
      await stage.expect(
        shows([
          [[0, 0, 16, 8], RED],
          [cell(3), BLUE],
        ]),
      );
      expectEqual(asked, 1, 'the number of listings');
      source.revision++;
    },
    check: shows([RED, RED, GREEN, BLUE].map((color, i) => [cell(i), color])),
  },
];
