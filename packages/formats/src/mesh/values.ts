import type { ErrorCode } from '@triptych/core';
import { allocate } from '../input/allocate.js';
import type { Job } from '../input/job.js';
import { MAX_NODES } from '../input/limits.js';
import { refuseByte } from '../input/source.js';
import type { Cursor } from '../text/cursor.js';
import type { NumberArray } from './arrays.js';

/** The size in bytes of each way to store a number. */
export const TYPE_BYTES = { i8: 1, u8: 1, i16: 2, u16: 2, i32: 4, u32: 4, i64: 8, u64: 8, f32: 4, f64: 8 } as const;

/** A way to store a number. */
export type NumberType = keyof typeof TYPE_BYTES;

/** How many numbers a reader takes between two reports of progress. */
export const NUMBERS_PER_PIECE = 1 << 15;

const STAR = 0x2a;
const COMMA = 0x2c;
const MINUS = 0x2d;

/** The smaller kind of float array that holds every number of `type`. */
export function floatsFor(type: NumberType): Float32ArrayConstructor | Float64ArrayConstructor {
  return type === 'f32' || TYPE_BYTES[type] < 4 ? Float32Array : Float64Array;
}

/** The numbers that follow a text header, so that one reader serves a format's text and binary forms. */
export abstract class Values {
  readonly cursor: Cursor;
  readonly #job: Job;
  readonly #piece = new Float64Array(NUMBERS_PER_PIECE);

  constructor(cursor: Cursor, job: Job) {
    this.cursor = cursor;
    this.#job = job;
  }

  /** The next number. */
  abstract next(type: NumberType): number;

  /** Refuses the file if it is too short for `count` more numbers, which take `size` bytes in binary. */
  abstract require(count: number, size: number, what: string): void;

  /** Refuses the file, naming the line or byte that has been reached. */
  abstract refuse(problem: string, code?: ErrorCode): never;

  /** Reports progress, and lets other tasks run. */
  pause(): Promise<void> {
    return this.#job(this.cursor.progress);
  }

  /** Reads `count` numbers into a new array. */
  async array<Made extends NumberArray>(
    Kind: new (length: number) => Made,
    count: number,
    type: NumberType,
    what: string,
  ): Promise<Made> {
    this.require(count, count * TYPE_BYTES[type], what);
    const array = allocate(Kind, count);
    for (let start = 0; start < count; start += NUMBERS_PER_PIECE) {
      this.fill(array.subarray(start, start + NUMBERS_PER_PIECE), type, what);
      await this.pause();
    }
    return array;
  }

  /** Reads one piece of an array. A `Uint32Array` takes only whole numbers from 0. */
  protected fill(target: NumberArray, type: NumberType, what: string): void {
    // Through one kind of array, so that the loop stays fast whatever is asked for.
    const part = this.#piece.subarray(0, target.length);
    for (let at = 0; at < part.length; at++) part[at] = this.next(type);
    if (target instanceof Uint32Array) this.#checkIndices(part, what);
    target.set(part);
  }

  #checkIndices(part: Float64Array, what: string): void {
    for (let at = 0; at < part.length; at++) {
      if (part[at] >>> 0 !== part[at]) this.refuse(`expected whole numbers from 0 in ${what}, found ${part[at]}`);
    }
  }
}

/** Numbers as text, also with Fortran's commas, repeat counts and full columns. */
export class TextValues extends Values {
  #repeated = 0;
  #repeatsLeft = 0;
  /** How many numbers have been promised beyond what the file could hold without repeat counts. */
  #expanded = 0;

  next(): number {
    if (this.#repeatsLeft > 0) {
      this.#repeatsLeft--;
      return this.#repeated;
    }
    const { cursor } = this;
    cursor.more();
    const start = cursor.offset;
    const value = cursor.decimal();
    return cursor.offset > start && cursor.peek() <= 0x20 ? value : this.#unusual(start, value);
  }

  require(count: number, _size: number, what: string): void {
    const { cursor } = this;
    const { bytes } = cursor.source;
    const start = cursor.offset;
    // A number and its separator take at least two bytes.
    if (2 * (count - this.#repeatsLeft) <= bytes.length - start + 1) return;
    let most = (bytes.length - start + 1) / 2 + this.#repeatsLeft;
    for (let star = bytes.indexOf(STAR, start); star >= 0 && most < count; star = bytes.indexOf(STAR, star + 1)) {
      for (cursor.offset = star; /\d/.test(String.fromCharCode(bytes[cursor.offset - 1])); ) cursor.offset--;
      most += cursor.integer() || 0;
    }
    cursor.offset = start;
    if (most < count) this.refuse(`expected ${count} numbers for ${what}, but the file ends before that`);
    this.#expanded += count;
    if (this.#expanded > MAX_NODES) this.refuse(`repeat counts make more than ${MAX_NODES} numbers`, 'limit-exceeded');
  }

  refuse(problem: string, code?: ErrorCode): never {
    this.cursor.refuse(problem, code);
  }

  /** Refuses a repeat count that runs on past the numbers that were wanted. */
  checkSpent(): void {
    if (this.#repeatsLeft) this.refuse(`a repeat count gives ${this.#repeatsLeft} more numbers than expected`);
  }

  /** Finishes a number that white space does not end. */
  #unusual(start: number, first: number): number {
    const { cursor } = this;
    let value = first;
    if (cursor.peek() === STAR && Number.isInteger(first) && first > 0) {
      cursor.offset++;
      value = this.#repeated = cursor.decimal();
      this.#repeatsLeft = first - 1;
    }
    const after = cursor.peek();
    const fullColumn = after === MINUS && /\d[de][+-]\d+$/i.test(this.#textFrom(start));
    if (Number.isNaN(value) || !(after <= 0x20 || after === COMMA || fullColumn)) {
      cursor.offset = start;
      return cursor.number();
    }
    if (after === COMMA) cursor.offset++;
    return value;
  }

  #textFrom(start: number): string {
    return String.fromCharCode(...this.cursor.source.bytes.subarray(start, this.cursor.offset));
  }
}

/** Numbers in binary. */
export class BinaryValues extends Values {
  readonly #view: DataView;
  readonly #length: number;
  readonly #little: boolean;

  constructor(cursor: Cursor, job: Job, littleEndian: boolean) {
    super(cursor, job);
    const { buffer, byteOffset, length } = cursor.source.bytes;
    this.#view = new DataView(buffer, byteOffset, length);
    this.#length = length;
    this.#little = littleEndian;
  }

  next(type: NumberType): number {
    const view = this.#view;
    const little = this.#little;
    switch (type) {
      case 'f32':
        return view.getFloat32(this.#take(4), little);
      case 'i32':
        return view.getInt32(this.#take(4), little);
      case 'u8':
        return view.getUint8(this.#take(1));
      case 'f64':
        return view.getFloat64(this.#take(8), little);
      case 'u32':
        return view.getUint32(this.#take(4), little);
      case 'i8':
        return view.getInt8(this.#take(1));
      case 'i16':
        return view.getInt16(this.#take(2), little);
      case 'u16':
        return view.getUint16(this.#take(2), little);
      default: {
        const at = this.#take(8);
        const high = view.getInt32(little ? at + 4 : at, little);
        return (type === 'i64' ? high : high >>> 0) * 2 ** 32 + view.getUint32(little ? at : at + 4, little);
      }
    }
  }

  require(_count: number, size: number, what: string): void {
    const left = this.#length - this.cursor.offset;
    if (size > left) this.refuse(`expected ${size} bytes for ${what}, but the file ends after ${left}`);
  }

  refuse(problem: string, code?: ErrorCode): never {
    refuseByte(this.cursor.source, this.cursor.offset, problem, code);
  }

  /** Floats and indices of 32 bits, which are most of a file, need only their bytes put in order. */
  protected override fill(target: NumberArray, type: NumberType, what: string): void {
    if (target instanceof Float32Array ? type === 'f32' : target instanceof Uint32Array && type === 'i32') {
      const words = new Int32Array(target.buffer, target.byteOffset, target.length);
      const noneNegative = copyWords(this.#view, this.cursor.offset, this.#little, words) >= 0;
      if (noneNegative || type === 'f32') {
        this.#take(words.byteLength);
        return;
      }
    }
    super.fill(target, type, what);
  }

  #take(size: number): number {
    const at = this.cursor.offset;
    if (at + size > this.#length) this.require(1, size, 'a number');
    this.cursor.offset = at + size;
    return at;
  }
}

/** Fills `words` from `start` on, and returns their bitwise or. */
function copyWords(view: DataView, start: number, little: boolean, words: Int32Array): number {
  let all = 0;
  for (let at = 0; at < words.length; at++) {
    words[at] = view.getInt32(start + 4 * at, little);
    all |= words[at];
  }
  return all;
}
