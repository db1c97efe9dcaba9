import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMPARISONS } from '../src/cases/device/kit/comparisons.js';
import { painted, rectangle } from '../src/cases/device/kit/shapes.js';
import { staged } from '../src/cases/device/kit/stage.js';
import { countPixels } from '../src/expect.js';
import { disagreements, runCase, standardProviders } from '../src/index.js';

// The cases try one state at a time. This mixes them, to find state that leaks from one draw or pass into the next.

const oneOf = fc.constantFrom;
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const byte = between(0, 255);
const compare = oneOf(...COMPARISONS.slice(1).map(([name]) => name));
const factor = oneOf('one', 'src-alpha', 'one-minus-src-alpha', 'one-minus-dst', 'constant');
const component = fc.record({
  operation: oneOf('add', 'reverse-subtract', 'max'),
  srcFactor: factor,
  dstFactor: factor,
});
const operation = oneOf('replace', 'invert', 'increment-wrap', 'decrement-clamp');
const face = some({ compare, failOp: operation, depthFailOp: operation, passOp: operation });
const box = fc.tuple(between(0, 16), between(0, 16), between(24, 48), between(24, 48)).map(rectangle);
const corner = fc
  .tuple(between(-200, 840), between(-200, 840), between(-10, 110))
  .map(([x, y, z]) => [x / 10, y / 10, z / 100]);

const shape = fc.record({
  floats: fc
    .array(fc.tuple(corner, fc.tuple(byte, byte, byte, byte)), { minLength: 9, maxLength: 9 })
    .map((vertices) => vertices.flatMap(([at, color]) => painted([at], color))),
  bundled: fc.boolean(),
  state: some({
    topology: oneOf('triangle-strip'),
    cull: oneOf('front', 'back'),
    frontFace: oneOf('cw'),
    depth: fc.record({ compare, write: fc.boolean(), slopeBias: between(-2, 2) }),
    stencil: fc.record({ front: face, back: face, readMask: byte, writeMask: byte }),
    blend: fc.record({ color: component, alpha: component }),
    colorMask: fc.tuple(fc.boolean(), fc.constant(true), fc.boolean(), fc.boolean()),
  }),
});

const pass = fc.record({
  shapes: fc.array(shape, { minLength: 3, maxLength: 3 }),
  options: some({
    viewport: box,
    scissor: box,
    stencilReference: byte,
    blendConstant: fc.constant([0.2, 0.4, 0.6, 0.8]),
    clear: some({ depth: oneOf(0.25, 0.5, 1), stencil: byte }),
  }),
});

test('random state and triangles give the same bits on the three backends', async () => {
  const property = fc.asyncProperty(fc.array(pass, { minLength: 4, maxLength: 4 }), async (passes) => {
    const testCase = staged({
      name: 'random state',
      draw(stage) {
        for (const { shapes, options } of passes) {
          const draws = shapes.map(({ floats, state, bundled }) => {
            const draw = stage.vertices(floats, state);
            return bundled ? stage.bundle([draw]) : draw;
          });
          stage.pass(draws, options);
        }
      },
      check: (picture) => expect(countPixels(picture, [0, 0, 0])).toBeLessThan(64 * 64 - 100),
    });
    const outcomes = await Promise.all(
      standardProviders()
        .slice(0, 3)
        .map((provider) => runCase(testCase, provider)),
    );
    expect([...outcomes.flatMap(({ failures }) => failures), ...disagreements(testCase, outcomes)]).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 6, endOnFailure: true });
});
