import { test } from 'vitest';
import { expectRefusal, FRAGMENT, SHADER, setUp, VERTEX } from './fixtures.js';

test('values between the stages are limited in number and in location', async () => {
  const s = await setUp();
  const passing = (locations) => {
    const varyings = Object.fromEntries(locations.map((location) => [location, 'vec2f']));
    return s.newPipeline({ shader: { ...SHADER, entries: [{ ...VERTEX, varyings }, FRAGMENT] } });
  };
  passing([...Array(14).keys(), 15]);
  expectRefusal(s, () => passing([...Array(16).keys()]), 'limit-exceeded', '16 values');
  expectRefusal(s, () => passing([0, 16]), 'limit-exceeded', '17 locations');
});

test('uniforms that share one store are limited by their sum', async () => {
  const s = await setUp({ maxUniformTotal: 128 });
  const adding = (size) => {
    const bindings = [...SHADER.bindings, { name: 'more', group: 1, binding: 0, type: 'uniform', size }];
    return s.newPipeline({ shader: { ...SHADER, bindings } });
  };
  adding(64);
  expectRefusal(s, () => adding(80), 'limit-exceeded', '144 bytes for all its uniforms');
});
