import { type ErrorCode, TriptychError } from '@triptych/core';
import { check, refuse } from '@triptych/core/internal';
import { MAX_FILE_BYTES } from './limits.js';

/** The content of a file. */
export type Bytes = ArrayBuffer | ArrayBufferView;

/** A file being read. */
export interface Source {
  /** What messages call it. */
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Accepts {@link Bytes}, also those of another realm, such as a frame. */
export const checkBytes: check.Check = (value, name) => {
  if (ArrayBuffer.isView(value) || Object.prototype.toString.call(value) === '[object ArrayBuffer]') return;
  check.reject(value, name, 'a Uint8Array or an ArrayBuffer');
};

/** Wraps `content` without copying it, and refuses a file that is too large. */
export function openSource(content: Bytes, name: string): Source {
  const { byteLength } = content;
  if (byteLength === 0) refuse('unknown-format', `${name} is empty`);
  if (byteLength > MAX_FILE_BYTES) {
    refuse('limit-exceeded', `${name} has ${byteLength} bytes; the limit is ${MAX_FILE_BYTES}`);
  }
  const bytes = ArrayBuffer.isView(content)
    ? new Uint8Array(content.buffer, content.byteOffset, byteLength)
    : new Uint8Array(content);
  return { name, bytes };
}

/** Refuses a text file for what stands at `line`. */
export function refuseLine(source: Source, line: number, problem: string, code: ErrorCode = 'malformed-file'): never {
  throw new TriptychError(code, `${source.name}, line ${line}: ${problem}`);
}
