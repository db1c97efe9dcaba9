// Random scenes that mix every option. Making pipelines is what takes time, so scenes come in families, which keep to a
// few styles of entity and to one number of lights and clip planes.
import { Camera, Group, Highlight, RenderableEntity, Scene } from '@triptych/core';
import { dice } from './dice.js';
import { coloringOf, colorOf, coordinates, geometryOf, placed, someOptions, transformOf } from './entities.js';

/** The scenes of one family. */
const FAMILY = 25;

function settingOf(roll) {
  const scale = roll.of(1, 1, 1, 1e-5, 1e-12, 1e6, 1e12);
  const distance = scale * roll.of(0, 0, 1e3, 1e9);
  const range = roll.of([0, 1], [101_300, 101_350], [101_325, 101_325.05], [-3e-9, 2e-9], [1e-3, 1e6], [-1e20, 1e25]);
  return { scale, range, origin: coordinates(roll, 3, 0).map((value) => value * distance) };
}

function familyOf(number) {
  const roll = dice(~number);
  const setting = settingOf(roll);
  const styleOf = () => {
    const perPrimitive = roll.oneIn(4);
    const coloring = coloringOf(roll, setting, perPrimitive ? 'per-primitive' : 'per-vertex');
    return {
      perPrimitive,
      options: { ...someOptions(roll, setting, 4), ...coloring, ...(roll.oneIn(2) && { normals: null }) },
    };
  };
  return {
    setting,
    styles: Array.from({ length: 3 }, styleOf),
    lights: Array.from({ length: roll.of(0, 1, 1, 1, 2, 8) }, () => roll.of('directional', 'directional', 'point')),
    planes: roll.of(0, 0, 0, 1, 2, 6),
    transparencyLayers: roll.of(1, 2, 6),
    samples: roll.of(1, 1, 1, 4),
    pixelRatio: roll.of(1, 1, 1.5, 2),
  };
}

function directionOf(roll) {
  const direction = coordinates(roll, 3);
  return direction.some(Boolean) ? direction : [0, 0, -1];
}

function cameraOf(roll, setting) {
  const target = coordinates(roll, 3).map((value) => value / 2);
  // The nearer eyes are inside the geometry, and often level with a vertex.
  const [way, distance] = [directionOf(roll), roll.of(0.5, 1, 2, 4, 4)];
  const fixed = roll.oneIn(4) && { near: setting.scale * roll.of(0.01, 0.5), far: setting.scale * roll.of(4, 1000) };
  return new Camera({
    projection: roll.of('perspective', 'perspective', 'orthographic'),
    fov: roll.of(40, 90, 140),
    target: placed(setting, target),
    eye: placed(
      setting,
      target.map((value, axis) => value + distance * way[axis]),
    ),
    up: way[0] || way[2] ? [0, 1, 0] : [1, 0, 0],
    ...fixed,
  });
}

function lightOf(roll, setting, type) {
  const space = roll.of('world', 'camera');
  const color = roll.numbers(3);
  if (type === 'directional') return { type, space, color, direction: directionOf(roll) };
  const position = placed(space === 'world' ? setting : { ...setting, origin: [0, 0, 0] }, coordinates(roll, 3));
  return { type, space, color, position };
}

function planeOf(roll, setting) {
  const [normal, distance] = [directionOf(roll), roll.of(0, -0.5, -0.5, -1)];
  const point = placed(
    setting,
    normal.map((value) => value * distance),
  );
  return [...normal, -normal.reduce((sum, value, axis) => sum + value * point[axis], 0)];
}

/** The scene of a seed, with what it is to be drawn with. */
export function randomScene(seed) {
  const { setting, styles, lights, planes, transparencyLayers, samples, pixelRatio } = familyOf(
    Math.floor(seed / FAMILY),
  );
  const roll = dice(seed);
  const scene = new Scene({
    camera: cameraOf(roll, setting),
    background: colorOf(roll),
    ambient: roll.numbers(3),
    lights: lights.map((type) => lightOf(roll, setting, type)),
    clipPlanes: Array.from({ length: planes }, () => planeOf(roll, setting)),
    transparencyLayers,
  });
  for (let left = 1 + roll.below(4); left; left--) {
    const { perPrimitive, options } = roll.of(...styles);
    const large = roll.oneIn(4);
    const whole = { ...geometryOf(roll, setting, { perPrimitive, large }), ...options };
    const entity = new RenderableEntity(whole);
    const copies = Array.from(
      { length: roll.of(0, 0, 0, 0, 1, large ? 2 : 40) },
      () => new RenderableEntity({ ...whole, transform: transformOf(roll, setting) }),
    );
    scene.add(
      roll.oneIn(6) ? new Group({ members: [entity], transform: transformOf(roll, setting) }) : entity,
      ...copies,
    );
    if (roll.oneIn(12)) scene.add(new Highlight({ entity, primitives: [0] }));
  }
  const inset = { camera: cameraOf(roll, setting), viewport: { x: 9, y: -3, width: 20, height: 17 } };
  return {
    scene,
    samples,
    pixelRatio,
    options: { layers: ['default'], views: roll.oneIn(8) ? [{}, inset] : undefined },
  };
}
