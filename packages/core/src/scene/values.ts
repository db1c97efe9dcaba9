import { isList, listOf, type Numbers, text, vector } from '../support/checks.js';

/** Anything larger would reach the GPU as an infinity. */
export const LARGEST_COORDINATE = 1e38;

/** Red, green, blue and an optional alpha, each from 0 to 1. */
export type Color = Numbers;

/** Accepts a {@link Color}. */
export const checkColor = /* @__PURE__ */ vector([3, 4], 0, 1);

/** Accepts x, y and z. */
export const checkPoint = /* @__PURE__ */ vector([3]);

/** Accepts a list of layer names. */
export const checkLayers = /* @__PURE__ */ listOf(text);

/** Options with their defaults filled in. */
export type Settled<Options> = { readonly [Key in keyof Options]-?: Exclude<Options[Key], undefined> };

/**
 * `current` with the options of `changes` that are not undefined. Values are copied, so that the caller's later writes
 * cannot bypass the checks; instances of classes, and the options named in `borrowed`, are kept as they are.
 */
export function merged<State extends object>(
  current: State,
  changes: Partial<State>,
  borrowed: readonly (keyof State)[] = [],
): State {
  const next = { ...current };
  for (const key in changes) {
    const value = changes[key];
    if (value !== undefined) next[key] = (borrowed.includes(key) ? value : copied(value)) as State[typeof key];
  }
  return next;
}

function copied(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (isList(value)) return typeof value[0] === 'object' ? Array.from(value, copied) : [...value];
  const prototype = Object.getPrototypeOf(value);
  // A plain object's prototype is null or a root, whichever frame or worker made it.
  return prototype && Object.getPrototypeOf(prototype) ? value : merged({}, value);
}
