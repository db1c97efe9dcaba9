import fc from 'fast-check';
import { expect, test } from 'vitest';
import { History } from '../src/page/state/history.js';

test('undo goes back through each change and whole gesture, and redo comes forward again', () => {
  const act = fc.record({ values: fc.array(fc.nat(), { minLength: 1, maxLength: 4 }), cancelled: fc.boolean() });
  fc.assert(
    fc.property(fc.array(act), (acts) => {
      const history = new History(-1);
      const line = [-1];
      for (const { values, cancelled } of acts) {
        history.begin();
        for (const value of values) history.set(value);
        history.end(cancelled);
        if (!cancelled) line.push(values.at(-1));
      }
      const walk = (step, can) => {
        const seen = [history.value];
        for (; history[can]; seen.push(history.value)) history[step]();
        return seen;
      };
      expect(walk('undo', 'canUndo')).toEqual(line.toReversed());
      expect(walk('redo', 'canRedo')).toEqual(line);
    }),
    { seed: 17 },
  );
});

test('a change after an undo drops what was undone', () => {
  const history = new History('a');
  history.set('b');
  history.undo();
  history.set('c');
  expect(history.canRedo).toBe(false);
  history.undo();
  expect(history.value).toBe('a');
});
