import { writeTexture } from '@triptych/core';
import type { Case } from '../../case.js';
import { shownOn, shows } from './kit/pictures.js';
import { placeColor, texels } from './kit/shapes.js';

const [WIDTH, HEIGHT] = [37, 21];
const BOX = [0, 0, WIDTH, HEIGHT] as const;
const translucent = (x: number, y: number) => placeColor(x, y).with(3, 100);

/** What reaches the canvas. */
export const presentingCases: readonly Case[] = [
  {
    name: 'presenting: the canvas shows the frame upright, unconverted and opaque',
    width: WIDTH,
    height: HEIGHT,
    draw(renderer) {
      const { device } = renderer;
      writeTexture(device, renderer.frame().color, texels(WIDTH, HEIGHT, translucent));
      renderer.present();
      shows([[BOX, placeColor]])(shownOn(device.canvas));
    },
    check: shows([[BOX, translucent]]),
  },
];
