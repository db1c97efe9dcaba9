import { submit, writeBuffer, writeTexture } from '@triptych/core';
import { shows } from './kit/pictures.js';
import { tinting } from './kit/shaders.js';
import { BLUE, cell, GREEN, painted, quad, RED, rectangle, toUnit, WHITE, WHOLE } from './kit/shapes.js';
import type { DeviceCase } from './kit/stage.js';

/** Retained lists of draws. */
export const bundleCases: readonly DeviceCase[] = [
  {
    name: 'bundles: they draw in order among loose draws, which keep their own state',
    draw(stage) {
      const shader = tinting();
      const tinted = (color: readonly number[], width: number) => ({
        ...stage.box([0, 0, width, 8], WHITE, { shader }),
        bindGroups: [stage.bindGroup(shader, { tint: stage.buffer('uniform', toUnit(color)) })],
        indexBuffer: stage.buffer('index', Uint16Array.of(0, 1, 2, 3, 4, 5)),
      });
      const loose = tinted(RED, 32);
      const bundles = [stage.bundle([tinted(WHITE, 64), tinted(GREEN, 56)]), stage.bundle([tinted(BLUE, 48)])];
      stage.pass([loose, ...bundles, loose]);
    },
    check: shows([
      [[0, 0, 32, 8], RED],
      [[32, 0, 16, 8], BLUE],
      [cell(6), GREEN],
      [cell(7), WHITE],
    ]),
  },
  {
    name: 'bundles: indices that are destroyed before their bundle leave no trace on the next ones',
    async draw(stage) {
      const indexed = (index: number, color: readonly number[]) => {
        const indexBuffer = stage.buffer('index', Uint16Array.of(0, 1, 2, 3, 4, 5));
        return { ...stage.box(cell(index), color), indexBuffer };
      };
      const [first, second] = [indexed(0, RED), indexed(1, GREEN)];
      // Chromium hands the number of a buffer out again once its deletion has been flushed.
      await stage.device.finish();
      const spent = stage.bundle([first]);
      stage.pass([spent]);
      stage.destroy([first.indexBuffer]);
      stage.pass([]);
      stage.destroy([spent]);
      await stage.device.finish();
      stage.pass([stage.bundle([second])]);
    },
    check: shows([RED, GREEN].map((color, i) => [cell(i), color])),
  },
  {
    name: 'bundles: each replay sees what its buffers and textures hold then',
    draw(stage) {
      const { device } = stage;
      const shader = tinting();
      const tint = stage.buffer('uniform', toUnit(RED));
      const vertices = stage.buffer('vertex', painted(quad(cell(0)), WHITE));
      const image = stage.image(1, 1, () => RED);
      const bundle = stage.bundle([
        {
          pipeline: stage.pipeline({ shader }),
          bindGroups: [stage.bindGroup(shader, { tint })],
          vertexBuffers: [vertices],
          count: 6,
        },
        stage.textured(cell(2), image),
      ]);
      stage.pass([bundle]);
      writeBuffer(device, tint, 0, Float32Array.from(toUnit(GREEN)));
      writeBuffer(device, vertices, 0, Float32Array.from(painted(quad(cell(1)), WHITE)));
      writeTexture(device, image, Uint8Array.from(BLUE));
      stage.pass([bundle]);
    },
    check: shows([RED, GREEN, BLUE].map((color, i) => [cell(i), color])),
  },
  {
    name: "bundles: they obey the pass's viewport, scissor, stencil reference and blend constant",
    draw(stage) {
      const blend = { color: { srcFactor: 'constant', dstFactor: 'zero' } } as const;
      const draws = [stage.bundle([stage.box(WHOLE, WHITE, { blend, stencil: { front: { compare: 'equal' } } })])];
      stage.pass(draws, {
        clear: { stencil: 5 },
        stencilReference: 5,
        blendConstant: toUnit(RED),
        viewport: rectangle(cell(1, 2)),
      });
      stage.pass(draws, { stencilReference: 5, blendConstant: toUnit(GREEN), scissor: rectangle(cell(3, 1)) });
      stage.pass(draws, { stencilReference: 6, blendConstant: toUnit(BLUE) });
    },
    check: shows([
      [cell(1, 2), RED],
      [cell(3, 1), GREEN],
    ]),
  },
  {
    name: 'bundles: one serves passes of several layouts',
    draw(stage) {
      const bundle = stage.bundle([stage.box([0, 0, 32, 32], GREEN)]);
      const [plain, source, target] = ([1, 4, 1] as const).map((samples) => stage.texture({ samples }));
      for (const each of [plain, source]) stage.passInto(each, [bundle], { clear: { color: [0, 0, 0, 1] } });
      submit(stage.device, [{ kind: 'copy', source, target }]);
      stage.pass([bundle, stage.textured(cell(6), plain), stage.textured(cell(7), target)]);
    },
    check: shows([
      [[0, 0, 32, 32], GREEN],
      [[48, 0, 4, 4], GREEN],
      [[56, 0, 4, 4], GREEN],
    ]),
  },
];
