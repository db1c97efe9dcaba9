import { Scene } from '@triptych/core';
import { expect, test } from 'vitest';
import { BlockTopology } from '../src/page/model/topology.js';

test('two faces share one edge, and all that is drawn follows a corner, with no renderer', () => {
  const corners = [0, 1].flatMap((y) => [0, 1, 2].map((x) => [x, y, 0]));
  const topology = new BlockTopology(corners, [
    [0, 1, 4, 3],
    [1, 2, 5, 4],
  ]);
  expect(topology.edges.options.indices).toHaveLength(2 * 7);

  const scene = new Scene();
  scene.add(topology);
  for (const alone of topology.entities()) {
    for (const entity of topology.entities()) entity.update({ visible: entity === alone });
    topology.move(5, [2, 1, 0]);
    expect(scene.bounds()).toEqual([0, 0, 0, 2, 1, 0]);
    topology.move(5, [3, 4, 5]);
    expect(scene.bounds()).toEqual([0, 0, 0, 3, 4, 5]);
  }
});
