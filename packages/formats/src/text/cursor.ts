import type { ErrorCode } from '@triptych/core';
import { check } from '@triptych/core/internal';
import { refuseLine, type Source } from '../input/source.js';
import { nearestDouble, PART_DIGITS } from './decimal.js';
import { excerpt } from './encoding.js';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const HASH = 0x23;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const BACKSLASH = 0x5c;

const MAX_WORD_BYTES = 2000;
const FULL_PART = 10 ** (PART_DIGITS - 1);

/** How C libraries print what is not a finite number: `nan`, `-inf`, `nan(ind)`, `1.#QNAN0`, `-1.#INF`. */
const NOT_FINITE = /^([+-]?)(?:(inf|infinity|1\.#inf\S*)|nan\S*|1\.#[a-z]\S*)$/i;

/**
 * Walks through a text of keywords and numbers, in which lines may matter and binary data may follow. Keywords and
 * numbers allocate nothing, and lines are counted only for a message.
 */
export class Cursor {
  /** The next byte to read. */
  offset = 0;
  /** Whether `1,5` is one and a half, as programs write it under some locales. */
  decimalComma = false;
  readonly source: Source;
  readonly #bytes: Uint8Array;

  constructor(source: Source) {
    this.source = source;
    this.#bytes = source.bytes;
  }

  /** The fraction of the file that lies behind. */
  get progress(): number {
    return this.offset / this.#bytes.length;
  }

  /** The byte at `at`. The end of the file reads as the end of a line. */
  peek(at = this.offset): number {
    return at < this.#bytes.length ? this.#bytes[at] : LINE_FEED;
  }

  /** Passes white space, line ends and `#` comments. False at the end of the file. */
  more(): boolean {
    const bytes = this.#bytes;
    for (;;) {
      let at = this.offset;
      while (at < bytes.length && bytes[at] <= SPACE) at++;
      this.offset = at;
      if (at === bytes.length) return false;
      if (bytes[at] !== HASH) return true;
      this.skipLine();
    }
  }

  /** Passes white space. False at a comment or the end of the line; a last backslash continues the line. */
  moreOnLine(): boolean {
    for (; ; this.offset++) {
      const byte = this.peek();
      if (byte === LINE_FEED || byte === RETURN || byte === HASH) return false;
      if (byte > SPACE && !(byte === BACKSLASH && this.#joinLines())) return true;
    }
  }

  /** Goes to the start of the next line. */
  skipLine(): void {
    let at = this.offset;
    while (!this.#endsLine(at)) at++;
    if (this.peek(at) === RETURN && this.peek(at + 1) === LINE_FEED) at++;
    this.offset = Math.min(at + 1, this.#bytes.length);
  }

  /** The rest of the line, trimmed. Goes to the start of the next. */
  line(): string {
    const start = this.offset;
    this.skipLine();
    return excerpt(this.source, start, Math.min(this.offset, start + MAX_WORD_BYTES)).trim();
  }

  /** Reads up to the next white space. It is empty at the end of the file. */
  word(): string {
    this.more();
    const start = this.offset;
    while (this.peek() > SPACE && this.offset - start < MAX_WORD_BYTES) this.offset++;
    return excerpt(this.source, start, this.offset);
  }

  /** Passes `keyword`, given in lower case, if it comes next in either case. Otherwise it does not move. */
  accept(keyword: string): boolean {
    const start = this.offset;
    this.more();
    let at = this.offset;
    let matched = 0;
    for (; matched < keyword.length && at < this.#bytes.length; matched++, at++) {
      if ((this.#bytes[at] | 0x20) !== (keyword.charCodeAt(matched) | 0x20)) break;
    }
    const found = matched === keyword.length && this.peek(at) <= SPACE;
    this.offset = found ? at : start;
    return found;
  }

  /** Passes `keyword`, or refuses the file. */
  expect(keyword: string): void {
    if (!this.accept(keyword)) this.expected(`"${keyword}"`);
  }

  /** Reads a number, which may be NaN or infinite if the file spells that out. */
  number(what = 'a number'): number {
    this.more();
    const start = this.offset;
    const value = this.decimal();
    if (this.offset > start && this.#endsNumber()) return value;
    this.offset = start;
    const [, sign, infinite] = NOT_FINITE.exec(this.word()) ?? this.expected(what, start);
    return infinite ? Number(`${sign}Infinity`) : Number.NaN;
  }

  /** Reads a finite number. */
  coordinate(): number {
    const start = this.offset;
    const value = this.number('a coordinate');
    return Number.isFinite(value) ? value : this.expected('a finite coordinate', start);
  }

  /** Reads a whole number that is not negative. */
  count(what: string): number {
    const start = this.offset;
    const value = this.number(what);
    return Number.isSafeInteger(value) && value >= 0 ? value : this.expected(what, start);
  }

  /** Reads digits with an optional sign, whatever follows them. Without digits it gives NaN, and does not move. */
  integer(): number {
    const sign = this.peek();
    const first = sign === MINUS || sign === PLUS ? this.offset + 1 : this.offset;
    let at = first;
    let value = 0;
    for (let digit = this.peek(at) - ZERO; digit >= 0 && digit <= 9; digit = this.peek(++at) - ZERO) {
      value = value * 10 + digit;
    }
    if (at === first) return Number.NaN;
    this.offset = at;
    return sign === MINUS ? 0 - value : value;
  }

  /** As {@link integer}, with a fraction and an exponent, and correctly rounded. */
  decimal(): number {
    const bytes = this.#bytes;
    const sign = this.peek();
    const first = sign === MINUS || sign === PLUS ? this.offset + 1 : this.offset;
    let head = 0;
    let tail = 0;
    let tailDigits = 0;
    let dropped = 0;
    let point = -1;
    let end = first;
    for (; end < bytes.length; end++) {
      const byte = bytes[end];
      if (byte >= ZERO && byte <= ZERO + 9) {
        if (head < FULL_PART) head = head * 10 + (byte - ZERO);
        else if (tailDigits === PART_DIGITS) dropped++;
        else {
          tail = tail * 10 + (byte - ZERO);
          tailDigits++;
        }
      } else if (point < 0 && (byte === POINT || (byte === COMMA && this.decimalComma))) point = end;
      else break;
    }
    if (end - first === (point < 0 ? 0 : 1) || end - first > MAX_WORD_BYTES) return Number.NaN;
    this.offset = end;
    const exponent = this.#exponent() - (point < 0 ? 0 : end - point - 1);
    let size = nearestDouble(head, tail, tailDigits, exponent + dropped);
    if (Number.isNaN(size)) size = Number(`${excerpt(this.source, first, end).replace(/\D/, '')}e${exponent}`);
    return sign === MINUS ? -size : size;
  }

  /** Refuses the file because the word at `at` is not `what` it should be. */
  expected(what: string, at = this.offset): never {
    this.offset = at;
    const word = this.word();
    this.refuse(`expected ${what}, ${word ? `found ${check.show(word)}` : 'but the file ends'}`);
  }

  /** Refuses the file, naming the line of the last thing read. */
  refuse(problem: string, code?: ErrorCode): never {
    let end = this.offset;
    while (end > 0 && this.peek(end - 1) <= SPACE) end--;
    let line = 1;
    for (let at = 0; at < end; at++) {
      if (this.peek(at) === LINE_FEED || (this.peek(at) === RETURN && this.peek(at + 1) !== LINE_FEED)) line++;
    }
    refuseLine(this.source, line, problem, code);
  }

  /** Reads an exponent with the letter E or D, if one comes next. */
  #exponent(): number {
    if ((this.peek() | 0x21) !== 0x65) return 0;
    this.offset++;
    const exponent = this.integer();
    if (!Number.isNaN(exponent)) return Math.max(-99_999, Math.min(exponent, 99_999));
    this.offset--;
    return 0;
  }

  #endsNumber(): boolean {
    const byte = this.peek();
    if (byte === HASH) return this.peek(this.offset - 1) !== POINT;
    return byte <= SPACE || byte === BACKSLASH;
  }

  #endsLine(at: number): boolean {
    const byte = this.peek(at);
    return byte === LINE_FEED || byte === RETURN;
  }

  /** If the backslash at the cursor is last on its line, goes to that line's last byte. */
  #joinLines(): boolean {
    let at = this.offset + 1;
    while (this.peek(at) <= SPACE && !this.#endsLine(at)) at++;
    if (!this.#endsLine(at)) return false;
    this.skipLine();
    this.offset--;
    return this.#bytes[this.offset] !== BACKSLASH;
  }
}
