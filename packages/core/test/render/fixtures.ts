import { expect } from 'vitest';
import { Camera, createRenderer, RenderableEntity, Scene } from '../../src/index.js';
import { nullBackend, nullCanvas } from '../null-backend.js';

/** A renderer that draws nothing, with an empty scene whose camera sees every entity of this file. */
export async function setUp(capabilities = {}, options = {}) {
  const provider = nullBackend(capabilities);
  const canvas = nullCanvas();
  const renderer = await createRenderer({ canvas, backends: [provider], ...options });
  const scene = new Scene({ camera: new Camera({ eye: [0, 0, 10] }) });
  const render = (renderOptions?) => {
    renderer.render(scene, renderOptions);
    return renderer.stats;
  };
  return { provider, canvas, renderer, scene, render };
}

/** An entity of `count` triangles, all in the same place. */
export function triangles(count = 1, options = {}) {
  const corners = [0, 0, 0, 1, 0, 0, 0, 1, 0];
  const positions = Float32Array.from({ length: 9 * count }, (_, i) => corners[i % 9]);
  return new RenderableEntity({ positions, ...options });
}

/** `count` entities of 10 triangles. */
export function crowd(count, options = {}) {
  return Array.from({ length: count }, () => triangles(10, options));
}

/** A transform that moves along x. */
export function shifted(x) {
  return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1];
}

/** What matches a `TriptychError` of `code` whose message holds `words`. */
export function refusal(code, words = '') {
  return expect.objectContaining({ name: 'TriptychError', code, message: expect.stringContaining(words) });
}

/** The arrays of a flat sheet of `side` by `side` quads. */
export function grid(side) {
  const nodes = Array.from({ length: (side + 1) ** 2 }, (_, i) => [i % (side + 1), Math.floor(i / (side + 1)), 0]);
  const cells = Array.from({ length: side * side }, (_, cell) => cell + Math.floor(cell / side));
  return {
    primitive: 'quads',
    positions: Float32Array.from(nodes.flat(), (value) => value / side),
    normals: Float32Array.from(nodes.flatMap(() => [0, 0, 1])),
    indices: Uint32Array.from(cells.flatMap((node) => [node, node + 1, node + side + 2, node + side + 1])),
  };
}
