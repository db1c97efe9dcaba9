import { ARRAY_NAMES, type ArrayName } from '../scene/entity-options.js';
import { type Group, groupOf } from '../scene/group.js';
import { Scene } from '../scene/scene.js';
import * as check from '../support/checks.js';
import { refuse } from '../support/errors.js';
import { storeArray, storedBytesOf } from './arrays.js';
import {
  classesOf,
  LONGEST_SCENE_FILE,
  SCENE_FILE_FORMAT,
  SCENE_FILE_VERSION,
  type SceneFileOptions,
} from './types.js';

/** `userData` as JSON text, or undefined if JSON cannot hold it. */
function userDataText(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/**
 * A scene as JSON text that `parseScene` turns back into the same picture. Shared arrays stay shared and doubles keep
 * every bit. A source of your own is stored as the entities that it lists now; `userData` as far as JSON can hold it.
 *
 * Groups outside the scene that move or hide its entities are stored too, without their other members.
 */
export function serializeScene(scene: Scene, options: SceneFileOptions = {}): string {
  check.instanceOf(Scene, 'a Scene')(scene, 'the scene to serialize');
  const classes = [...classesOf(options)];
  const lines: string[] = [];
  const places = new Map<object, number>();
  let length = 0;

  const spend = (characters: number) => {
    length += characters;
    if (length > LONGEST_SCENE_FILE) {
      refuse('limit-exceeded', `the scene's file would pass the limit of ${LONGEST_SCENE_FILE} characters`);
    }
  };

  /** Stores an object once, after all that it refers to. */
  const refer = (object: object, store: () => object) => {
    if (!places.has(object)) places.set(object, lines.push(JSON.stringify(store())) - 1);
    return { ref: places.get(object) };
  };

  const encodeOptions = (given: object) =>
    Object.fromEntries(
      Object.entries(given).map(([key, value]) => [key, key === 'userData' ? userDataText(value) : encode(value, key)]),
    );

  function encode(value: unknown, key: string): unknown {
    spend(key.length + 24);
    if (typeof value === 'function') refuse('unsupported', `a scene file cannot hold the function in ${key}`);
    if (typeof value !== 'object' || !value) return value;
    if (check.isList(value)) {
      const numeric = typeof value[0] === 'number' || !value.length;
      // Borrowed arrays may be shared, however short they are.
      if (!ArrayBuffer.isView(value) && !(numeric && ARRAY_NAMES.includes(key as ArrayName))) {
        return Array.from(value, (item) => encode(item, ''));
      }
      return refer(value, () => {
        spend(Math.ceil(storedBytesOf(value) / 3) * 4);
        return storeArray(value);
      });
    }
    const type = classes.find(([, Class]) => value instanceof Class)?.[0];
    if (type) return refer(value, () => ({ type, options: encodeOptions((value as { options: object }).options) }));
    if (Object.getPrototypeOf(value) === Object.prototype) return encodeOptions(value);
    refuse('unsupported', `the scene holds a ${value.constructor?.name}; name its class in the option \`classes\``);
  }

  const members = scene.members.flatMap((member): unknown =>
    'entities' in member && !classes.some(([, Class]) => member instanceof Class) ? [...member.entities()] : member,
  );
  const roots = JSON.stringify({ scene: encode(scene, 'scene'), members: encode(members, 'members') });
  // Groups that are not in the scene still move and hide what is. They are stored without their other members.
  const outer = new Set<object>();
  for (const stored of places.keys()) {
    for (let group = groupOf(stored); group && !places.has(group) && !outer.has(group); group = groupOf(group)) {
      outer.add(group);
    }
  }
  const storeOuter = (group: Group) => {
    const kept = group.options.members.filter((member) => places.has(member) || outer.has(member));
    for (const member of kept) if (!places.has(member)) storeOuter(member as Group);
    refer(group, () => ({ type: 'Group', options: encodeOptions({ ...group.options, members: kept }) }));
  };
  for (const group of outer) if (!groupOf(group)) storeOuter(group as Group);
  const head = `{"format":"${SCENE_FILE_FORMAT}","version":${SCENE_FILE_VERSION}`;
  return `${head},"objects":[\n${lines.join(',\n')}\n],${roots.slice(1)}\n`;
}
