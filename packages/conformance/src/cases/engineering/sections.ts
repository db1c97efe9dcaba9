import { shows } from '../device/kit/pictures.js';
import { BLACK, BLUE, GREEN, RED, WHITE, WHOLE } from '../device/kit/shapes.js';
import { enlarge } from '../scene/kit/enlarge.js';
import { dot, patch, rgb } from '../scene/kit/geometry.js';
import type { SceneCase } from '../scene/kit/stage.js';
import { addTwins, cuboids, showsTwice, spanOf } from './kit.js';

const cap = { color: rgb(GREEN) };
const KEEP_BACK = [0, 0, -1, 0];

/** Caps on what clip planes cut. */
export const sectionCases: readonly SceneCase[] = [
  {
    name: 'sections: a cap fills a solid, leaves a hollow, hides what is inside and spares a handle',
    draw(stage) {
      stage.scene.update({ clipPlanes: [KEEP_BACK] });
      addTwins(stage, cuboids(RED, spanOf([2, 2, 20, 28], 10), spanOf([8, 8, 8, 16], 5)), { cap });
      addTwins(stage, cuboids(RED, spanOf([24, 2, 8, 28], 10)));
      addTwins(stage, cuboids(RED, spanOf([34, 2, 12, 28], 10)), { cap });
      addTwins(stage, patch([36, 4, 8, 8], BLUE, -2));
      addTwins(stage, dot([40, 24, 20], WHITE, 4), { clip: false });
      addTwins(stage, cuboids(BLUE, spanOf([48, 2, 6, 28], 10)), { cap, clip: false });
      addTwins(stage, cuboids(RED, spanOf([56, 2, 6, 12], 10)), { cap, visible: false });
      addTwins(stage, cuboids(RED, spanOf([56, 18, 6, 12], 10)), { cap, opacity: 0.5 });
    },
    check: showsTwice([
      [[2, 2, 20, 28], GREEN],
      [[8, 8, 8, 16], RED],
      [[24, 2, 8, 28], RED],
      [[34, 2, 12, 28], GREEN],
      [[38, 22, 4, 4], WHITE],
      [[48, 2, 6, 28], BLUE],
      [[56, 18, 6, 12], GREEN],
    ]),
  },
  {
    name: 'sections: each of several planes has its own lit cap, and they follow the planes',
    draw(stage) {
      // The light runs along -z, so a cap's brightness is the z of its normal: 0.6 on the left, 1, and 0.8 on the right.
      const lights = [{ type: 'directional', direction: [0, 0, -1], color: [1, 1, 1] }] as const;
      stage.scene.update({ lights, ambient: [0, 0, 0], clipPlanes: [[0, 1, -1, 30]] });
      addTwins(stage, cuboids(RED, spanOf([8, 4, 52, 24], 20)), { cap, lighting: true });
      stage.render();
      stage.scene.update({ clipPlanes: [[4, 0, -3, -80], KEEP_BACK, [-3, 0, -4, 120], [-1, 0, 0, 56]] });
    },
    check: showsTwice([
      [
        [8, 4, 12, 24],
        [0, 153, 0],
      ],
      [[20, 4, 20, 24], GREEN],
      [
        [40, 4, 16, 24],
        [0, 204, 0],
      ],
    ]),
  },
  {
    name: 'sections: caps of turned and mirrored solids hold in perspective',
    draw(stage) {
      stage.usePerspective();
      stage.scene.update({ clipPlanes: [[0, 0, -1, -32]] });
      const solid = {
        ...cuboids(RED, [
          [-1, -1, -1],
          [1, 1, 1],
        ]),
        cap,
      };
      stage.add(solid, { transform: [0, 8, 0, 0, -12, 0, 0, 0, 0, 0, 36, 0, -16, 16, -28, 1] });
      stage.add(enlarge({ ...solid, transform: [-12, 0, 0, 0, 0, 0, 20, 0, 0, -8, 0, 0, 16, -16, -44, 1] }));
    },
    check(picture) {
      // Behind each cap, the solid's sides run towards the middle, and end at half the size.
      const isSolid = (x: number, y: number) => Math.max(4 / x, 8 / y, 1) < Math.min(28 / x, 24 / y, 2);
      const isCap = (x: number, y: number) => x > 4 && x < 28 && y > 8 && y < 24;
      const colorAt = (x: number, y: number) => (isCap(x, y) ? GREEN : isSolid(x, y) ? RED : BLACK);
      const paint = (x: number, y: number) =>
        (x - 31.5) * (y - 31.5) < 0 ? BLACK : colorAt(Math.abs(x - 31.5), Math.abs(y - 31.5));
      shows([[WHOLE, paint]])(picture);
    },
  },
  {
    name: 'sections: a cap has smooth sides with four samples, and follows its solid',
    samples: 4,
    draw(stage) {
      stage.scene.update({ clipPlanes: [KEEP_BACK] });
      const solids = addTwins(stage, cuboids(RED, spanOf([2, 4, 8.5, 24], 10)), { cap: {} });
      stage.render();
      for (const solid of solids) solid.update({ cap, transform: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 40, 0, 0, 1] });
    },
    check: showsTwice(
      [
        [[42, 4, 8, 24], GREEN],
        [
          [50, 4, 1, 24],
          [0, 127.5, 0],
        ],
      ],
      1,
    ),
  },
];
