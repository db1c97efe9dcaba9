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

/** Whether a value is {@link Bytes}, also of another realm, such as a frame. */
export function isBytes(value: unknown): value is Bytes {
  return ArrayBuffer.isView(value) || Object.prototype.toString.call(value) === '[object ArrayBuffer]';
}

/** Accepts {@link Bytes}. */
export const checkBytes: check.Check = (value, name) => {
  if (!isBytes(value)) check.reject(value, name, 'a Uint8Array or an ArrayBuffer');
};

/** Refuses a file that is empty or too large. */
export function checkFileSize(size: number, name: string): void {
  if (size === 0) refuse('unknown-format', `${name} is empty`);
  if (size > MAX_FILE_BYTES) refuse('limit-exceeded', `${name} has ${size} bytes; the limit is ${MAX_FILE_BYTES}`);
}

/** Wraps `content` without copying it, and refuses a file that is too large. */
export function openSource(content: Bytes, name: string): Source {
  const { byteLength } = content;
  checkFileSize(byteLength, name);
  const bytes = ArrayBuffer.isView(content)
    ? new Uint8Array(content.buffer, content.byteOffset, byteLength)
    : new Uint8Array(content);
  return { name, bytes };
}

/** Refuses a text file for what stands at `line`. */
export function refuseLine(source: Source, line: number, problem: string, code: ErrorCode = 'malformed-file'): never {
  throw new TriptychError(code, `${source.name}, line ${line}: ${problem}`);
}

/** Refuses a binary file for what stands at `offset`. */
export function refuseByte(source: Source, offset: number, problem: string, code: ErrorCode = 'malformed-file'): never {
  throw new TriptychError(code, `${source.name}, byte ${offset}: ${problem}`);
}
