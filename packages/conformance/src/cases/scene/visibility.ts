import { Scene } from '@triptych/core';
import { expectEqual } from '../../expect.js';
import { shows } from '../device/kit/pictures.js';
import { BLUE, cell, GREEN, RED, WHITE, WHOLE } from '../device/kit/shapes.js';
import { dot, line, patch, placed, rgb } from './kit/geometry.js';
import { convex, covers } from './kit/regions.js';
import type { SceneCase } from './kit/stage.js';

/** What shows, and in which order: clipping, depth, alpha, layers and culling. */
export const visibilityCases: readonly SceneCase[] = [
  {
    name: 'clip planes: six of any length cut at once',
    draw(stage) {
      const clipPlanes = [
        [1, 0, 0, -8],
        [-100, 0, 0, 5600],
        [0, -0.01, 0, -0.08],
        [0, 1, 0, 56],
        [1, -1, 0, -28.5],
        [-1, 1, 0, 100.5],
      ];
      stage.scene.update({ clipPlanes });
      stage.add(patch(WHOLE, GREEN));
    },
    check: covers([[convex([8, 20.5], [8, 56], [44.5, 56], [56, 44.5], [56, 8], [20.5, 8]), GREEN]]),
  },
  {
    name: 'clip planes: they cut in the world, cut lines and edges, and spare what asks for it',
    draw(stage) {
      stage.scene.update({ clipPlanes: [[-1, 0, 0, 32]] });
      stage.add(patch([0, 0, 32, 8], RED), { transform: placed([16, 0, 0]) });
      stage.add(patch([0, 8, 64, 8], GREEN), { clip: false });
      stage.add(line([0, 20], [64, 20], BLUE, 8));
      stage.add(patch([40, 44, 8, 8], RED), { edges: { color: rgb(RED) } });
      stage.add(dot([48, 36], RED, 8));
      stage.add(dot([60, 60], WHITE, 8), { clip: false });
    },
    check: shows([
      [[16, 0, 16, 8], RED],
      [[0, 8, 64, 8], GREEN],
      [[0, 16, 32, 8], BLUE],
      [cell(7, 7), WHITE],
    ]),
  },
  {
    name: 'clip planes: what is cut away hides nothing, and comes back with the plane gone',
    async draw(stage) {
      stage.add(patch(WHOLE, RED, 10));
      stage.add(patch(cell(1), GREEN));
      stage.scene.update({ clipPlanes: [[0, 0, -1, 5]] });
      await stage.expect(shows([[cell(1), GREEN]]));
      stage.scene.update({ clipPlanes: [] });
    },
    check: shows([[WHOLE, RED]]),
  },
  {
    name: 'order: the nearer face wins, and at a tie the one added later',
    draw(stage) {
      stage.add(patch(cell(0), GREEN, 1));
      const again = stage.add(patch(cell(2), BLUE));
      stage.add(patch([0, 0, 24, 8], RED));
      stage.add(patch(cell(1), WHITE));
      stage.render();
      stage.scene.remove(again);
      stage.scene.add(again);
    },
    check: shows([GREEN, WHITE, BLUE].map((color, i) => [cell(i), color])),
  },
  {
    name: "order: 'always' covers what was added before it, and not what is nearer and later",
    draw(stage) {
      stage.add(patch([0, 0, 16, 8], RED, 20));
      stage.add(dot([12, 4, 30], RED, 8));
      stage.add(patch([8, 0, 24, 8], GREEN, -20), { depthTest: 'always' });
      stage.add(patch(cell(2), BLUE));
      stage.add(patch(cell(3), RED, -30));
    },
    check: shows([RED, GREEN, BLUE, GREEN].map((color, i) => [cell(i), color])),
  },
  {
    name: "order: 'always' covers a translucent face that was added before it",
    draw(stage) {
      stage.add(patch([0, 0, 16, 8], RED, 20), { color: [1, 0, 0, 0.6] });
      stage.add(patch([8, 0, 16, 8], GREEN), { depthTest: 'always' });
      stage.add(patch(cell(2), BLUE, 10));
    },
    check: shows(
      [[153, 0, 0], GREEN, BLUE].map((color, i) => [cell(i), color]),
      1,
    ),
  },
  {
    name: 'alpha: from a colour, from colours or from a material, it blends over what is added later too',
    draw(stage) {
      stage.scene.update({ lights: [], ambient: [1, 1, 1] });
      stage.add(patch(cell(0), RED, 5), { color: [1, 0, 0, 0.4] });
      stage.add(patch(cell(1), RED, 5), { colors: Uint8Array.of(255, 0, 0, 102), colorSchema: 'per-primitive' });
      stage.add(patch(cell(2), RED, 5), { lighting: true, material: { diffuse: [0, 0, 0, 0.4] } });
      stage.add(line([24, 4, 5], [32, 4, 5], RED, 8), { color: [1, 0, 0, 0.4] });
      stage.add(patch(WHOLE, RED, 9), { color: [1, 1, 1, 0] });
      stage.add(patch(cell(0, 1), RED, -5), { color: [1, 0, 0, 0.4] });
      stage.add(patch(WHOLE, BLUE));
    },
    check: shows(
      [
        [WHOLE, BLUE],
        [
          [0, 0, 32, 8],
          [102, 0, 153, 255],
        ],
      ],
      1,
    ),
  },
  {
    name: 'alpha: entities blend from the farthest to the nearest, from either side',
    async draw(stage) {
      stage.add(patch(WHOLE, RED), { color: [1, 0, 0, 0.6], transform: placed([0, 0, 10]) });
      stage.add(patch(WHOLE, GREEN, 5), { color: [0, 1, 0, 0.6] });
      await stage.expect(shows([[WHOLE, [153, 61, 0]]], 1));
      stage.scene.camera.update({ eye: [32, -32, -100] });
    },
    check: shows([[WHOLE, [61, 153, 0]]], 1),
  },
  {
    name: 'layers: a render draws those that it names, and never what is hidden',
    renderOptions: { layers: ['a', 'default'] },
    async draw(stage) {
      stage.add(patch(cell(0), RED), { layer: 'a' });
      const moved = stage.add(patch(cell(1), GREEN), { layer: 'b' });
      stage.add(patch(cell(2), BLUE));
      stage.add(patch(cell(3), WHITE), { layer: 'b' });
      stage.add(patch(WHOLE, WHITE), { layer: 'a', visible: false });
      await stage.expect(shows([RED, GREEN, BLUE, WHITE].map((color, i) => [cell(i), color])));
      await stage.expect(shows([]), { layers: [] });
      await stage.expect(
        shows([
          [cell(0), RED],
          [cell(2), BLUE],
        ]),
        this.renderOptions,
      );
      moved.update({ layer: 'a' });
    },
    check: shows([RED, GREEN, BLUE].map((color, i) => [cell(i), color])),
  },
  {
    name: 'frame: without clearing, a scene keeps the colours and tests the depths of the one before',
    renderOptions: { clear: false },
    draw(stage) {
      const { camera } = stage.scene;
      camera.update({ near: 1, far: 200 });
      const first = new Scene({ camera, background: rgb(BLUE) });
      first.add(stage.entity(patch([0, 0, 24, 8], RED)));
      stage.renderer.render(first, { present: false });
      stage.add(patch(cell(0), GREEN, 5));
      stage.add(patch([16, 0, 16, 8], GREEN, -5));
    },
    check: shows([[WHOLE, BLUE], ...[GREEN, RED, RED, GREEN].map((color, i) => [cell(i), color] as const)]),
  },
  {
    name: 'culling: what reaches one pixel into the picture is drawn, on every side',
    draw(stage) {
      stage.add(patch([-20, 8, 21, 8], RED));
      stage.add(patch([0, 0, 8, 8], RED), { transform: placed([63, -8, 0]) });
      stage.add(dot([32, -19], GREEN, 40));
      stage.add(line([8, 73], [16, 73], BLUE, 20));
    },
    check: shows([
      [[0, 8, 1, 8], RED],
      [[63, 8, 1, 8], RED],
      [[12, 0, 40, 1], GREEN],
      [[8, 63, 8, 1], BLUE],
    ]),
  },
  {
    name: 'culling: what is outside costs no draw call, and is drawn once it grows or moves in',
    async draw(stage) {
      const face = stage.add(patch([200, 0, 8, 8], RED));
      const point = stage.add(dot([32, 84], GREEN, 2));
      await stage.expect(shows([]));
      expectEqual(stage.renderer.stats.drawCalls, 0, 'the number of draw calls');
      face.update({ transform: placed([-200, 0, 0]) });
      point.update({ pointSize: 44 });
    },
    check: shows([
      [cell(0), RED],
      [[10, 62, 44, 2], GREEN],
    ]),
  },
  {
    name: 'camera: near and far cut where they are given, and fit the scene otherwise',
    async draw(stage) {
      for (const [i, z] of [95, 50, -50, -5000].entries()) stage.add(patch(cell(i), GREEN, z));
      await stage.expect(shows([[[0, 0, 32, 8], GREEN]]));
      stage.scene.camera.update({ near: 10, far: 200 });
    },
    check: shows([[[8, 0, 16, 8], GREEN]]),
  },
];
