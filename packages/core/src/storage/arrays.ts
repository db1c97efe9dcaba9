// Arrays of numbers as little-endian bytes in base64, which keeps every bit of a double, NaN and -0 included.
import type { Numbers } from '../support/checks.js';
import { refuse } from '../support/errors.js';

const TYPED_ARRAYS = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
};

/** An array as a file holds it. The type 'Array' is a plain one, stored as doubles. */
export interface StoredArray {
  readonly type: string;
  readonly base64: string;
}

/** A multiple of 3, so that the pieces of base64 join without padding. */
const CHUNK = 3 * 8192;

function typedArrayNamed(type: string): (typeof TYPED_ARRAYS)[keyof typeof TYPED_ARRAYS] | undefined {
  return Object.hasOwn(TYPED_ARRAYS, type) ? TYPED_ARRAYS[type as keyof typeof TYPED_ARRAYS] : undefined;
}

/** The bytes that an array takes in a file, before base64. */
export function storedBytesOf(array: Numbers): number {
  return ArrayBuffer.isView(array) ? array.byteLength : 8 * array.length;
}

/** Encodes an array. */
export function storeArray(array: Numbers): StoredArray {
  const tag = Object.prototype.toString.call(array).slice(8, -1);
  const type = typedArrayNamed(tag) ? tag : 'Array';
  const view = type !== 'Array' && ArrayBuffer.isView(array) ? array : Float64Array.from(array);
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  let base64 = '';
  for (let at = 0; at < bytes.length; at += CHUNK) {
    base64 += btoa(String.fromCharCode(...bytes.subarray(at, at + CHUNK)));
  }
  return { type, base64 };
}

/** Decodes an array, which messages call `name`. */
export function restoreArray({ type, base64 }: StoredArray, name: string): Numbers {
  const Typed = type === 'Array' ? Float64Array : typedArrayNamed(type);
  if (!Typed) refuse('malformed-file', `${name} has bytes, but ${JSON.stringify(type)} is no type of array`);
  let text = '';
  try {
    text = atob(base64);
  } catch {
    refuse('malformed-file', `${name} is not valid base64`);
  }
  if (text.length % Typed.BYTES_PER_ELEMENT) {
    refuse('malformed-file', `${name} has ${text.length} bytes, which is no whole number of ${type} elements`);
  }
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const array = new Typed(bytes.buffer);
  return type === 'Array' ? Array.from(array) : array;
}
