import { Camera, createRenderer, RenderableEntity, Scene } from '@triptych/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differingPixels } from '../src/compare/index.js';
import { standardProviders } from '../src/index.js';

const PRIMITIVES = [
  'points',
  'lines',
  'line-loop',
  'line-strip',
  'triangles',
  'triangle-strip',
  'triangle-fan',
  'quads',
  'quad-strip',
  'polygon',
];

/** Random choices that follow from a seed, so that a step is two numbers. */
function dice(seed) {
  let state = seed;
  const next = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(next() * count);
  return { below, of: (...items) => items[below(items.length)], numbers: (length) => Array.from({ length }, next) };
}

/** Most vertices lie in one plane, so that depth ties are common. */
function positionsOf(roll, vertices) {
  const flat = roll.below(3);
  return roll.numbers(3 * vertices).map((value, i) => (i % 3 === 2 && flat ? 0 : 2 * value - 1));
}

function geometryOf(roll) {
  // A large entity repeats its last vertex, which costs no fill.
  const vertices = roll.of(12, 12, 2400);
  const positions = positionsOf(roll, 12);
  while (positions.length < 3 * vertices) positions.push(...positions.slice(33, 36));
  return {
    primitive: roll.of(...PRIMITIVES),
    positions: roll.of(Float32Array, Float64Array).from(positions),
    indices: roll.of(null, Uint16Array.from(Array(vertices).keys())),
    normals: roll.of(null, positionsOf(roll, vertices)),
    colors: roll.numbers(3 * vertices),
    colorSchema: roll.of('mono', 'per-vertex'),
  };
}

const LOOKS = [
  (roll) => ({ color: [...roll.numbers(3), roll.of(1, 1, 0.5)] }),
  (roll) => ({ colorSchema: roll.of('mono', 'per-vertex') }),
  (roll) => ({ shadeModel: roll.of('flat', 'smooth', 'phong') }),
  (roll) => ({ lighting: roll.of(null, true, false) }),
  (roll) => ({ material: roll.of(null, { specular: roll.numbers(3), ambient: roll.numbers(3), shininess: 4 }) }),
  (roll) => ({ transform: [roll.of(1, -0.7), 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, roll.of(0, 0.3, -0.4, 9), 0, 0, 1] }),
  () => ({ transform: null }),
  (roll) => ({ lineWidth: roll.of(1, 3), pointSize: roll.of(2, 7), pointShape: roll.of('square', 'round') }),
  (roll) => ({ edges: roll.of(null, { color: roll.numbers(3), width: roll.of(1, 3) }) }),
  (roll) => ({ depthTest: roll.of('less-equal', 'less-equal', 'always') }),
  (roll) => ({ visible: roll.of(true, false) }),
  (roll) => ({ layer: roll.of('default', 'default', 'hidden') }),
];

const STEPS = {
  add({ scene, entities }, roll) {
    const entity = new RenderableEntity({ ...geometryOf(roll), color: roll.numbers(3), ...roll.of(...LOOKS)(roll) });
    entities.push(entity);
    scene.add(entity);
  },
  remove: ({ scene, entities }, roll) => scene.remove(roll.of(...entities)),
  bringBack: ({ scene, entities }, roll) => scene.add(roll.of(...entities)),
  restyle({ entities }, roll) {
    for (let i = 0; i < 3; i++) roll.of(...entities).update(roll.of(...LOOKS)(roll));
  },
  reshape: ({ entities }, roll) => roll.of(...entities).update(geometryOf(roll)),
  write({ entities }, roll) {
    const entity = roll.of(...entities);
    const name = roll.of(...['positions', 'normals', 'colors', 'indices'].filter((each) => entity.options[each]));
    const [first, count] = [roll.below(8), 1 + roll.below(3)];
    const stride = name === 'indices' ? 1 : 3;
    for (const [i, value] of roll.numbers(stride * count).entries()) {
      entity.options[name][stride * first + i] = name === 'indices' ? roll.below(12) : value;
    }
    entity.changed(name, { first, count });
  },
  orbit: ({ scene }, roll) => scene.camera.update({ eye: [roll.of(0, 1, -2), roll.of(0, 1), roll.of(3, -3)] }),
  resize: ({ canvas }, roll) => Object.assign(canvas, { width: roll.of(31, 48), height: roll.of(40, 57) }),
};

const step = fc.record({
  name: fc.constantFrom(...Object.keys(STEPS), 'restyle', 'restyle', 'write', 'write'),
  seed: fc.noBias(fc.nat()),
  rendered: fc.boolean(),
});

const OPTIONS = { layers: ['default'] };

test.each(standardProviders())('on $name, edits end in the picture that a new renderer draws', async (provider) => {
  const start = () => createRenderer({ canvas: new OffscreenCanvas(48, 40), backends: [provider] });
  const [veteran, witness] = [await start(), await start()];
  const errors = [];
  for (const renderer of [veteran, witness]) renderer.on('error', (error) => errors.push(error));
  const { canvas } = veteran.device;
  let litPixels = 0;

  async function play(seed, steps) {
    const options = { lights: [{ type: 'point', position: [1, 2, 3] }], camera: new Camera({ eye: [0, 0, 3] }) };
    const world = { scene: new Scene(options), entities: [], canvas };
    const roll = dice(seed);
    for (let i = 0; i < 4; i++) STEPS.add(world, roll);
    veteran.render(world.scene, OPTIONS);
    for (const { name, seed, rendered } of steps) {
      STEPS[name](world, dice(seed));
      if (rendered) veteran.render(world.scene, OPTIONS);
    }
    veteran.render(world.scene, OPTIONS);

    // The copy shares nothing that could remember an edit, and the witness has seen only other scenes.
    const copy = new Scene(options);
    copy.add(...world.scene.entities.map((entity) => new RenderableEntity(structuredClone(entity.options))));
    Object.assign(witness.device.canvas, { width: canvas.width, height: canvas.height });
    witness.render(copy, OPTIONS);
    const [edited, fresh] = [await veteran.readPixels(), await witness.readPixels()];
    veteran.release(world.scene);
    witness.release(copy);
    litPixels += fresh.data.filter((value, i) => i % 4 === 0 && value).length;
    expect(differingPixels(edited, fresh)).toBe(0);
  }

  try {
    const steps = fc.array(step, { maxLength: 24, size: 'max' });
    await fc.assert(fc.asyncProperty(fc.noBias(fc.nat()), steps, play), { seed: 2, numRuns: 8, endOnFailure: true });
    expect(errors).toEqual([]);
    expect(litPixels).toBeGreaterThan(1000);
  } finally {
    veteran.dispose();
    witness.dispose();
  }
});
