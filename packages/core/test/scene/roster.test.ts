import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RenderableEntity, Scene } from '../../src/index.js';
import { watch } from '../../src/scene/changes.js';

// Four of these fill a cohort, so that cohorts are split and merged all the time.
const HEAVY = new Float32Array(3 * 2 ** 17);
const ENTITIES = Array.from(
  { length: 24 },
  (_, i) => new RenderableEntity({ name: `${i}`, primitive: 'points', positions: i % 3 ? [0, 0, 0] : HEAVY }),
);

test('whatever is added, removed and listed, a scene has each entity once, at its first place', () => {
  const list = fc.array(fc.nat(23), { maxLength: 12 });
  const step = fc.oneof(
    fc.tuple(fc.constantFrom('add', 'remove'), fc.nat(26)),
    fc.tuple(fc.constant('list'), fc.nat(2), fc.oneof(list, fc.uniqueArray(fc.nat(23), { maxLength: 5 }))),
    fc.tuple(fc.constant('look')),
  );
  const property = fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
    const sources = [0, 1, 2].map(() => ({
      revision: 0,
      listed: [],
      entities() {
        return this.listed;
      },
    }));
    const [scene, added, told] = [new Scene(), new Set(), new Set()];
    watch(scene, (entity, change) => {
      if (change === 'joined') told.add(entity);
      if (change === 'left') told.delete(entity);
    });
    for (const [kind, which, listed] of [...steps, ['look']]) {
      const member = [...ENTITIES, ...sources][which];
      if (kind === 'add') added.add(member);
      if (kind === 'remove') added.delete(member);
      if (kind === 'add' || kind === 'remove') scene[kind](member);
      if (kind === 'list') {
        sources[which].listed = listed.map((i) => ENTITIES[i]);
        sources[which].revision++;
      }
      if (kind !== 'look') continue;
      const wanted = [...new Set([...added].flatMap((each) => each.listed ?? each))].map(({ name }) => name);
      expect(scene.entities.map(({ name }) => name)).toEqual(wanted);
      expect([...told].map(({ name }) => name).sort()).toEqual(wanted.sort());
    }
    scene.remove(...scene.members);
    expect(scene.entities).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
