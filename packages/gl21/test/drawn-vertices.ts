import { onTestFinished, vi } from 'vitest';
import { GL_FOG } from '../src/constants.js';
import { Drawer } from '../src/drawing/drawer.js';
import { ATTRIBUTE_SIZES } from '../src/vertices/geometry.js';

/** Catches what reaches the drawer. The result takes all primitives so far, as corners from the provoking one. */
export function watchDrawing(gl) {
  const primitives = [];
  const spy = vi.spyOn(Drawer.prototype, 'draw').mockImplementation((geometry) => {
    const { corners, primitiveCount, indices } = geometry;
    const attributesOf = (vertex) =>
      Object.entries(ATTRIBUTE_SIZES).map(([name, size]) => [
        name,
        geometry[name] && [...geometry[name].subarray(size * vertex, size * (vertex + 1))],
      ]);
    for (let i = 0; i < primitiveCount; i++) {
      primitives.push(
        Array.from(indices.subarray(corners * i, corners * (i + 1)), (vertex) =>
          Object.fromEntries(attributesOf(vertex)),
        ),
      );
    }
  });
  onTestFinished(() => spy.mockRestore());
  return () => {
    gl.glIsEnabled(GL_FOG); // Any query sends on the vertices that wait.
    return primitives.splice(0);
  };
}
