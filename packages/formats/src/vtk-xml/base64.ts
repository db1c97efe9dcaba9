import { type ByteStream, chunkStream } from '../input/byte-stream.js';
import type { InputFile } from '../input/file.js';
import { refuseByte } from '../input/source.js';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const EQUALS = 0x3d;
const MOST_CHARACTERS = 1 << 20;

/** The six bits of each character, and the twelve of each pair of them; -1 for any other. */
let tables: { singles: Int8Array; pairs: Int16Array } | undefined;

function makeTables() {
  const codes = Array.from(ALPHABET, (character) => character.charCodeAt(0));
  const [singles, pairs] = [new Int8Array(256).fill(-1), new Int16Array(1 << 16).fill(-1)];
  for (const [high, first] of codes.entries()) {
    singles[first] = high;
    for (const [low, second] of codes.entries()) pairs[first | (second << 8)] = (high << 6) | low;
  }
  return { singles, pairs };
}

/** Decodes a file from `start` on. White space may stand anywhere, and so may padding: a header is encoded by itself. */
export class Base64Reader {
  /** The next character to read. */
  position: number;
  readonly stream: ByteStream = chunkStream((wanted) => this.#next(wanted));
  readonly #file: InputFile;
  #text = new Uint8Array(0);
  #decoded = new Uint8Array(0);
  /** The bits that make no whole byte yet, and their number. */
  #bits = 0;
  #bitCount = 0;

  constructor(file: InputFile, start: number) {
    this.#file = file;
    this.position = start;
  }

  async #next(wanted: number): Promise<Uint8Array> {
    const file = this.#file;
    const length = Math.min(4 * Math.ceil(wanted / 3), MOST_CHARACTERS, file.size - this.position);
    if (length <= 0) refuseByte(file, file.size, 'expected more base64, but the file ends');
    if (length > this.#text.length) [this.#text, this.#decoded] = [new Uint8Array(length), new Uint8Array(length + 4)];
    const text = this.#text.subarray(0, length);
    await file.read(text, this.position);
    const [taken, made] = this.#decode(text);
    if (!taken)
      refuseByte(file, this.position, `expected more base64, found ${JSON.stringify(String.fromCharCode(text[0]))}`);
    this.position += taken;
    return this.#decoded.subarray(0, made);
  }

  /** Decodes up to the first character that does not belong. Returns the numbers of characters and of bytes. */
  #decode(text: Uint8Array): [taken: number, made: number] {
    tables ??= makeTables();
    const { singles, pairs } = tables;
    const [input, output] = [new DataView(text.buffer, 0, text.length), new DataView(this.#decoded.buffer)];
    let at = 0;
    let made = 0;
    for (; at < text.length; at++) {
      if (!this.#bitCount) {
        const groups = decodeGroups(pairs, input, at, output, made);
        at += 4 * groups;
        made += 3 * groups;
        if (at === text.length) break;
      }
      const sextet = singles[text[at]];
      if (text[at] === EQUALS) this.#bitCount = 0;
      else if (sextet < 0 && text[at] > 0x20) break;
      if (sextet < 0) continue;
      this.#bits = (this.#bits << 6) | sextet;
      this.#bitCount += 6;
      if (this.#bitCount < 8) continue;
      this.#bitCount -= 8;
      output.setUint8(made++, this.#bits >> this.#bitCount);
    }
    return [at, made];
  }
}

/** Decodes whole groups of four plain characters, and returns how many there were. */
function decodeGroups(pairs: Int16Array, input: DataView, from: number, output: DataView, to: number): number {
  const most = (input.byteLength - from) >> 2;
  for (let group = 0; group < most; group++) {
    const four = input.getInt32(from + 4 * group, true);
    const bits = (pairs[four & 0xffff] << 12) | pairs[four >>> 16];
    if (bits < 0) return group;
    output.setInt32(to + 3 * group, bits << 8);
  }
  return most;
}
