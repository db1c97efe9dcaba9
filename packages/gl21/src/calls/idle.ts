import type { Context } from '../context.js';
import { NUMBER_TYPES, readVector } from '../vertices/number-types.js';
import { assign, clamp, type Source } from './arguments.js';

const INDEX_TYPES = ['ub', 's', 'i', 'f', 'd'] as const;

type IndexCall = `glIndex${(typeof INDEX_TYPES)[number]}`;

/** Calls that change no pixel of an RGBA frame, and the accumulation buffer's clear value. */
export function idleCalls({ state: { current, color, accumulation }, lists }: Context) {
  const value = new Float32Array(1);
  const indexCalls = INDEX_TYPES.flatMap((suffix) => {
    const call = (source: Source) => {
      readVector(source, NUMBER_TYPES[suffix], 1, false, value);
      const [index] = value;
      lists.perform(() => {
        current.index = index;
      });
    };
    return ['', 'v'].map((end) => [`glIndex${suffix}${end}`, call]);
  });

  return {
    compiled: {
      glIndexMask(mask: number): void {
        color.indexMask = mask | 0;
      },
      glClearIndex(index: number): void {
        color.clearIndex = index;
      },
      glClearAccum: (r: number, g: number, b: number, a: number): void =>
        assign(
          accumulation.clearValue,
          [r, g, b, a].map((each) => clamp(each, -1, 1)),
        ),
    },
    // Locking only promises that the arrays will not change.
    immediate: { glLockArraysEXT: (_first: number, _count: number): void => {}, glUnlockArraysEXT: (): void => {} },
    raw: Object.fromEntries(indexCalls) as Record<IndexCall, (index: number) => void> &
      Record<`${IndexCall}v`, (index: Source) => void>,
  };
}
