// A small scene, and random edits to it.
import { Camera, ColorMap, Group, Highlight, ImageTexture, Polygons, RenderableEntity, Scene } from '@triptych/core';

const MOST_ENTITIES = 24;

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

/** Random choices that follow from a seed, so that a run can be repeated. */
export function dice(seed) {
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
  const primitive = roll.of(...PRIMITIVES);
  return {
    primitive,
    polygons: primitive === 'polygon' ? roll.of(null, new Polygons({ sizes: Array(vertices / 6).fill(6) })) : null,
    scalars: roll.numbers(vertices),
    textureCoordinates: roll.numbers(2 * vertices),
    positions: roll.of(Float32Array, Float64Array).from(positions),
    indices: roll.of(null, Uint16Array.from(Array(vertices).keys())),
    normals: roll.of(null, positionsOf(roll, vertices)),
    colors: roll.numbers(3 * vertices),
    colorSchema: roll.of('mono', 'per-vertex'),
  };
}

function textureOf(roll) {
  const data = Uint8Array.from(roll.numbers(16), (value, i) => (i % 4 < 3 ? 255 * value : roll.of(255, 255, 255, 99)));
  return new ImageTexture({ width: 2, height: 2, data });
}

/** Each gives a change that any entity can take. Together they ask for thousands of pipelines. */
export const LOOKS = [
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
  (roll) => ({ colorMap: new ColorMap({ bands: roll.of(null, 5) }), texture: null, colorSchema: 'per-vertex' }),
  (roll) => ({ colorMap: null, texture: roll.of(null, textureOf(roll), textureOf(roll)) }),
  (roll) => ({ opacity: roll.of(1, 0.4) }),
  (roll) => ({ style: roll.of('surface', 'wireframe', 'hidden-line') }),
  (roll) => ({ dash: roll.of(null, [3, 2], [1, 4]) }),
  (roll) => ({ depthOffset: roll.of(0, 4) }),
  (roll) => ({ cap: roll.of(null, {}, { color: roll.numbers(3) }), clip: roll.of(true, true, false) }),
];

const EDITS = {
  add({ scene, entities, looks }, roll) {
    const entity = new RenderableEntity({ ...geometryOf(roll), color: roll.numbers(3), ...roll.of(...looks)(roll) });
    if (entities.push(entity) > MOST_ENTITIES) scene.remove(entities.shift());
    scene.add(entity);
  },
  remove: ({ scene, entities }, roll) => scene.remove(roll.of(...entities)),
  bringBack: ({ scene, entities }, roll) => scene.add(roll.of(...entities)),
  restyle({ entities, looks }, roll) {
    for (let i = 0; i < 3; i++) roll.of(...entities).update(roll.of(...looks)(roll));
  },
  reshape: ({ entities }, roll) => roll.of(...entities).update(geometryOf(roll)),
  write({ entities }, roll) {
    const entity = roll.of(...entities);
    const name = roll.of(
      ...['positions', 'normals', 'colors', 'indices', 'scalars', 'textureCoordinates'].filter(
        (each) => entity.options[each],
      ),
    );
    const [first, count] = [roll.below(8), 1 + roll.below(3)];
    const stride = { indices: 1, scalars: 1, textureCoordinates: 2 }[name] ?? 3;
    for (const [i, value] of roll.numbers(stride * count).entries()) {
      entity.options[name][stride * first + i] = name === 'indices' ? roll.below(12) : value;
    }
    entity.changed(name, { first, count });
  },
  remap({ entities }, roll) {
    const changes = roll.of({ range: roll.numbers(2) }, { colors: 'turbo' }, { colors: [[1, 0, 0, 0.5]] });
    for (const entity of entities) entity.options.colorMap?.update(changes);
  },
  regroup({ entities, group }, roll) {
    group[roll.of('add', 'add', 'remove')](roll.of(...entities));
    group.update({
      visible: roll.of(true, true, false),
      transform: [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, roll.of(0, 0.2), 0, 0, 1],
    });
  },
  mark: ({ entities, highlight }, roll) =>
    highlight.update({ entity: roll.of(...entities), primitives: roll.of([], [0]) }),
  cut: ({ scene }, roll) =>
    scene.update({ clipPlanes: roll.of([], [[roll.of(0, 1), 0.2, -1, 0.1]]), transparencyLayers: roll.of(1, 2) }),
  orbit: ({ scene }, roll) => scene.camera.update({ eye: [roll.of(0, 1, -2), roll.of(0, 1), roll.of(3, -3)] }),
  resize: ({ canvas }, roll) => Object.assign(canvas, { width: roll.of(31, 48), height: roll.of(24, 41) }),
};

const NAMES = [...Object.keys(EDITS), 'restyle', 'restyle', 'write', 'write'];

/** Four entities, a group and a highlight. Entities only ever take the given `looks`. */
export function createWorld(canvas, looks, roll) {
  const scene = new Scene({
    lights: [{ type: 'point', position: [1, 2, 3] }],
    camera: new Camera({ eye: [0, 0, 3] }),
    transparencyLayers: 2,
  });
  const world = { scene, canvas, looks, entities: [], group: new Group() };
  for (let i = 0; i < 4; i++) EDITS.add(world, roll);
  const highlight = new Highlight({ entity: world.entities[0] });
  scene.add(world.group, highlight);
  return { ...world, highlight };
}

/** Makes one edit. */
export function edit(world, roll) {
  EDITS[roll.of(...NAMES)](world, roll);
}

/** The scene as it now is, sharing nothing that could remember an edit. */
export function copyOf(scene) {
  const copy = new Scene(scene.options);
  for (const { placed } of scene.entities) {
    const { colorMap, texture, polygons, ...plain } = placed;
    const rest = { colorMap: colorMap && new ColorMap(colorMap.options), texture, polygons };
    copy.add(new RenderableEntity({ ...structuredClone(plain), ...rest }));
  }
  return copy;
}
