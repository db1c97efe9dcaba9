import { expect, test } from 'vitest';
import {
  ColorMap,
  Group,
  Highlight,
  ImageTexture,
  Polygons,
  parseScene,
  RenderableEntity,
  Scene,
  serializeScene,
} from '../../src/index.js';

/** Instances keep their options private, where a comparison would not see them. */
function opened(value) {
  if (Array.isArray(value)) return value.map(opened);
  if (typeof value !== 'object' || !value || ArrayBuffer.isView(value)) return value;
  if (value.options) return [value.constructor.name, opened(value.options)];
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, opened(item)]));
}

test('a file carries fields, textures, styles, caps, polygons, groups and highlights, and what they share', () => {
  const positions = [0, 0, 0, 1, 0, 0, 0, 1, 0];
  const colorMap = new ColorMap({
    colors: [
      [1, 0, 0],
      [0, 0, 1, 0.5],
    ],
    range: [9, 1],
    scale: 'log',
    bands: 7,
    nanColor: [0, 1, 0],
    belowColor: [0, 1, 1],
    aboveColor: [1, 1, 0],
  });
  const texture = new ImageTexture({
    width: 3,
    height: 1,
    data: Uint8Array.from(Array(12).keys()),
    filter: 'nearest',
    wrap: 'repeat',
    mipmaps: true,
  });
  const entities = [
    { scalars: [NaN, -Infinity, 2], colorMap, style: 'hidden-line', dash: [3, 2], depthOffset: -2, pickable: false },
    { scalars: Float32Array.of(4), colorSchema: 'per-primitive', colorMap, cap: { color: [1, 0, 1] }, opacity: 0.3 },
    { texture, textureCoordinates: [0, 0, 1, 0, 0, 1], clip: false, cap: {} },
    { primitive: 'polygon', polygons: new Polygons({ sizes: [3] }) },
  ].map((options) => new RenderableEntity({ positions, ...options }));
  const transform = [2, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1];
  const inner = new Group({ members: entities.slice(1), visible: false, name: 'flap', userData: { id: 4 } });
  const scene = new Scene({ transparencyLayers: 3 });
  scene.add(
    new Highlight({ entity: entities[3], primitives: [0], color: [0, 1, 0], growth: 5 }),
    new Group({ members: [entities[0], inner], transform }),
  );

  const back = parseScene(serializeScene(scene));
  const stateOf = (each) => opened([each, each.members, each.entities.map(({ placed }) => placed)]);
  expect(stateOf(back)).toStrictEqual(stateOf(scene));
  expect(back.members[0].options.entity).toBe(back.entities[4]);
  expect(back.entities[1].options.colorMap).toBe(back.entities[2].options.colorMap);
});

test.each([
  ['a source lists them', (_, entity) => ({ revision: 0, entities: () => [entity] })],
  ['they are added alone', (_, entity) => entity],
  ['only an inner group is added', (inner) => inner],
  ['only a highlight shows them', (_, entity) => new Highlight({ entity, primitives: [0] })],
])("a file keeps what groups do to entities when %s, and none of the groups' other members", (_, memberOf) => {
  const [entity, secret] = ['wing', 'secret'].map(
    (name) => new RenderableEntity({ name, positions: Array(9).fill(1) }),
  );
  const inner = new Group({ members: [entity], transform: [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1] });
  new Group({ members: [secret, inner], transform: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 5, 0, 0, 1] });
  const scene = new Scene();
  scene.add(memberOf(inner, entity));
  const file = serializeScene(scene);
  expect(parseScene(file).bounds()).toEqual([7, 2, 2, 7, 2, 2]);
  expect(file).not.toContain('secret');
});
