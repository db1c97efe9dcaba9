import { TriptychError } from '@triptych/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { floatLiteral } from '../src/glsl/code.js';
import { compileShader } from '../src/index.js';
import { FULL } from './full-shader.js';
import { PROGRAMS, sourceOf } from './programs.js';
import { seeded } from './random-program.js';

test('a mutated source gives a shader or a refusal with a place, and nothing else', () => {
  const sources = [FULL, ...PROGRAMS.map((program) => sourceOf(program))].map((text) => text.match(/\w+|\s+|./gu));
  const words = [...new Set(sources.flat()), 'constructor', 'toString', '1e99', '-1', '\0', '\ud800'];
  const below = seeded(1);
  const outcomes = { accepted: 0, refused: 0 };
  for (let run = 0; run < 4000; run++) {
    const tokens = [...sources[below(sources.length)]];
    for (let edits = 1 + below(2); edits--; ) {
      const at = below(tokens.length);
      const isAlike = (word) => /\w/.test(word) === /\w/.test(tokens[at]);
      const choices = [words, tokens.filter(isAlike), ['']][below(3)];
      tokens.splice(at, below(4) ? 1 : 0, choices[below(choices.length)]);
    }
    const source = tokens.join('');
    try {
      expect(compileShader(source).glsl.es300).not.toMatch(/undefined|NaN|\[object/);
      outcomes.accepted++;
    } catch (error) {
      if (!(error instanceof TriptychError)) throw new Error(source, { cause: error });
      expect(error.message).toMatch(/^Shader "shader", line \d+, column \d+: /);
      outcomes.refused++;
    }
  }
  expect(outcomes.accepted).toBeGreaterThan(200);
  expect(outcomes.refused).toBeGreaterThan(200);
});

test('every float32 is written as a GLSL float that reads back as itself', () => {
  const roundTrips = (value) => {
    const { text } = floatLiteral(value);
    expect(text).toMatch(/^-?(\d+\.\d*|\.\d+|\d+(\.\d+)?e[-+]?\d+)$/);
    expect(Math.fround(Number(text))).toBe(value);
  };
  fc.assert(fc.property(fc.float({ noNaN: true, noDefaultInfinity: true }), roundTrips), { seed: 1, numRuns: 2000 });
});
