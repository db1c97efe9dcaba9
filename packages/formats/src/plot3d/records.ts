import { refuse } from '@triptych/core/internal';
import { refuseByte, type Source } from '../input/source.js';

/** Far above a record for each row of the largest grid. It bounds the index. */
const MAX_RECORDS = 10_000_000;
const MAX_PADDING_BYTES = 8192;

/** How a binary file is written. */
export interface Framing {
  readonly littleEndian: boolean;
  /** The size of the length that Fortran puts before and after each record. C puts none. */
  readonly markerBytes: 0 | 4 | 8;
}

/** An integer of four or eight bytes. */
export function integerAt(view: DataView, at: number, bytes: number, littleEndian: boolean): number {
  return bytes === 4 ? view.getInt32(at, littleEndian) : Number(view.getBigInt64(at, littleEndian));
}

/** Whether the bytes from `at` on are a few zeroes, or none. */
export function isPadding(bytes: Uint8Array, at: number): boolean {
  return bytes.length - at < MAX_PADDING_BYTES && bytes.subarray(at).every((byte) => byte === 0);
}

/** How many Fortran records, up to `most`, the file starts with that have the same length before and after them. */
export function soundRecords({ bytes }: Source, framing: Framing, most: number): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const { markerBytes } = framing;
  let count = 0;
  for (let at = 0; count < most && at + markerBytes <= bytes.length; count++) {
    const length = lengthAt(view, at, framing);
    at += length + 2 * markerBytes;
    if (!length || at > bytes.length || lengthAt(view, at - markerBytes, framing) !== length) break;
  }
  return count;
}

/** A sign only says that a long record goes on in the next sub-record, or began in the one before. */
function lengthAt(view: DataView, at: number, { markerBytes, littleEndian }: Framing): number {
  return Math.abs(integerAt(view, at, markerBytes, littleEndian));
}

/** The data of a binary file, as if it had no record markers. Nothing is copied until it is asked for. */
export class Records {
  readonly source: Source;
  readonly framing: Framing;
  readonly #view: DataView;
  /** Where in the data each record or sub-record ends. A C file is one record. */
  readonly #ends: number[] = [];

  /** Refuses a file whose markers do not agree. */
  constructor(source: Source, framing: Framing) {
    this.source = source;
    this.framing = framing;
    const { bytes } = source;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    if (!framing.markerBytes) this.#ends.push(bytes.length);
    else for (let at = 0; !isPadding(bytes, at); ) at = this.#addRecord(at);
  }

  get length(): number {
    return this.#ends.at(-1) ?? 0;
  }

  /** The byte of the file that holds the byte `at` of the data. */
  offsetOf(at: number): number {
    return at + (2 * this.#recordOf(at) + 1) * this.framing.markerBytes;
  }

  /** Whether a record, and not just a sub-record, ends before the byte `at`. */
  breaksAt(at: number): boolean {
    const { markerBytes, littleEndian } = this.framing;
    const record = this.#recordOf(at - 1);
    if (!markerBytes || this.#ends[record] !== at) return false;
    const marker = (record && this.#ends[record - 1]) + 2 * record * markerBytes;
    return integerAt(this.#view, marker, markerBytes, littleEndian) >= 0;
  }

  /** Some of the data. It is a copy only where markers interrupt it. */
  view(at: number, length: number): DataView {
    const { bytes } = this.source;
    let record = this.#recordOf(at);
    if (at + length <= this.#ends[record])
      return new DataView(bytes.buffer, bytes.byteOffset + this.offsetOf(at), length);
    const joined = new Uint8Array(length);
    for (let done = 0; done < length; record++) {
      const start = at + done + (2 * record + 1) * this.framing.markerBytes;
      const part = Math.min(length - done, this.#ends[record] - at - done);
      joined.set(bytes.subarray(start, start + part), done);
      done += part;
    }
    return new DataView(joined.buffer);
  }

  /** Checks and notes the record at the file's byte `at`, and returns where the next starts. */
  #addRecord(at: number): number {
    const { source, framing } = this;
    const { markerBytes } = framing;
    const left = source.bytes.length - at - markerBytes;
    if (left < 0) refuseByte(source, at, 'expected the length of a Fortran record, found the end of the file');
    const length = lengthAt(this.#view, at, framing);
    if (length + markerBytes > left) {
      const wanted = `a Fortran record of ${length} bytes and its closing marker`;
      refuseByte(source, at, `expected ${wanted}, but the file ends after ${left}`);
    }
    const end = at + markerBytes + length;
    const closing = lengthAt(this.#view, end, framing);
    if (closing !== length) {
      refuseByte(source, end, `expected ${length}, the length of the Fortran record that ends here, found ${closing}`);
    }
    if (this.#ends.push(this.length + length) > MAX_RECORDS) {
      refuse('limit-exceeded', `${source.name} passes the limit of ${MAX_RECORDS} Fortran records`);
    }
    return end + markerBytes;
  }

  /** The record that holds the byte `at`, or the last one. */
  #recordOf(at: number): number {
    let low = 0;
    for (let high = this.#ends.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.#ends[middle] > at) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
