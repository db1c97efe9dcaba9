import type { RenderableEntity } from '../scene/entity.js';
import { Scene } from '../scene/scene.js';
import * as check from '../support/checks.js';
import { messageOf, refuse, TriptychError } from '../support/errors.js';
import { restoreArray, type StoredArray } from './arrays.js';
import {
  classesOf,
  LONGEST_SCENE_FILE,
  SCENE_FILE_FORMAT,
  SCENE_FILE_VERSION,
  type SceneFileOptions,
} from './types.js';

interface StoredObject extends Partial<StoredArray> {
  readonly type: string;
  readonly options?: unknown;
}

interface SceneFile {
  readonly format: string;
  readonly version: number;
  readonly objects: readonly StoredObject[];
  readonly scene: unknown;
  readonly members: readonly unknown[];
}

/** Options nest far less deeply than this, and a file that does must not overflow the stack. */
const DEEPEST = 16;

/** Groups are walked by recursion, for which this leaves room on the stack. */
const DEEPEST_GROUP = 1000;

function textOf(file: string | Uint8Array): string {
  if (typeof file !== 'string' && !ArrayBuffer.isView(file)) check.reject(file, 'the scene file', 'text or bytes');
  if (file.length > LONGEST_SCENE_FILE) {
    refuse('limit-exceeded', `the scene file has a length of ${file.length}; the limit is ${LONGEST_SCENE_FILE}`);
  }
  if (typeof file === 'string') return file.replace(/^\uFEFF/, '');
  // Windows PowerShell saves redirected text as UTF-16. Without a mark, the zero of its first character shows it.
  const [first, second] = file;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  return new TextDecoder(encoding).decode(file);
}

function documentOf(text: string): SceneFile {
  let file: Partial<SceneFile> | null = null;
  try {
    file = JSON.parse(text);
  } catch (error) {
    if (text.slice(0, 200).includes(SCENE_FILE_FORMAT))
      refuse('malformed-file', `the scene file is broken: ${messageOf(error)}`);
  }
  if (file?.format !== SCENE_FILE_FORMAT) {
    refuse('unknown-format', `this is no scene file: one is JSON with "format": "${SCENE_FILE_FORMAT}"`);
  }
  if (Number(file.version) > SCENE_FILE_VERSION) {
    refuse('unsupported', `the scene file has version ${file.version}; this release reads up to ${SCENE_FILE_VERSION}`);
  }
  return file as SceneFile;
}

function checkStructure(file: SceneFile): void {
  const object = check.options<StoredObject>({ type: check.text, base64: check.text, options: check.anything }, [
    'type',
  ]);
  check.options<SceneFile>(
    {
      format: check.anything,
      version: check.oneOf([SCENE_FILE_VERSION]),
      objects: check.listOf(object),
      scene: check.anything,
      members: check.listOf(check.anything),
    },
    ['version', 'objects', 'scene', 'members'],
  )(file, 'file');
}

/** The scene that `serializeScene` stored, from its text or bytes. */
export function parseScene(file: string | Uint8Array, options: SceneFileOptions = {}): Scene {
  const classes = classesOf(options);
  const document = documentOf(textOf(file));
  const objects: unknown[] = [];
  const groupDepths = new Map<unknown, number>();

  function decode(value: unknown, depth = 0): unknown {
    if (typeof value !== 'object' || !value) return value;
    if (depth > DEEPEST) refuse('malformed-file', `options nest more than ${DEEPEST} deep`);
    if (Array.isArray(value)) return value.map((item) => decode(item, depth + 1));
    if ('ref' in value) {
      check.whole(value.ref, 'a ref');
      return objects[value.ref as number] ?? refuse('malformed-file', `ref ${value.ref} names no earlier object`);
    }
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [
        key,
        key === 'userData' ? JSON.parse(item) : decode(item, depth + 1),
      ]),
    );
  }

  function restore({ type, base64, options: given }: StoredObject): unknown {
    if (base64 !== undefined) return restoreArray({ type, base64 }, 'the array');
    const Class = classes.get(type) ?? refuse('unsupported', `${check.show(type)} is not among the \`classes\``);
    const decoded = decode(given);
    const members: unknown = Object(decoded).members;
    const depth = Array.isArray(members)
      ? 1 + members.reduce((most, each) => Math.max(most, groupDepths.get(each) ?? 0), 0)
      : 0;
    if (depth > DEEPEST_GROUP) refuse('malformed-file', `groups are nested more than ${DEEPEST_GROUP} deep`);
    const object = new Class(decoded as never);
    if (depth) groupDepths.set(object, depth);
    return object;
  }

  let place = '';
  try {
    checkStructure(document);
    for (const stored of document.objects) {
      place = `, at objects[${objects.length}]`;
      objects.push(restore(stored));
    }
    place = '';
    const scene = decode(document.scene);
    if (!(scene instanceof Scene)) check.reject(scene, 'file.scene', 'a ref to a Scene');
    for (const member of document.members) scene.add(decode(member) as RenderableEntity);
    return scene;
  } catch (cause) {
    const code = cause instanceof TriptychError && cause.code === 'unsupported' ? cause.code : 'malformed-file';
    throw new TriptychError(code, `the scene file cannot be read${place}: ${messageOf(cause)}`, { cause });
  }
}
