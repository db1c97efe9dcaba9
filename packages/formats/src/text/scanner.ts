import { check } from '@triptych/core/internal';
import { refuseLine, type Source } from '../input/source.js';
import { nearestDouble, PART_DIGITS } from './decimal.js';
import { excerpt } from './encoding.js';

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const STAR = 0x2a;
const PLUS = 0x2b;
const MINUS = 0x2d;
const POINT = 0x2e;
const SLASH = 0x2f;
const ZERO = 0x30;

/** A number longer than this is no number; the bound also keeps every excerpt small. */
const MAX_TOKEN_BYTES = 2000;

// Reading past the end of a typed array would slow every later read, so the end reads as a line's end.
const peek = (bytes: Uint8Array, at: number) => (at < bytes.length ? bytes[at] : LINE_FEED);
const isDigit = (byte: number) => byte >= ZERO && byte <= ZERO + 9;
const isSign = (byte: number) => byte === PLUS || byte === MINUS;
const isLineEnd = (byte: number) => byte === LINE_FEED || byte === RETURN;
/** E or D, in either case. */
const isExponentLetter = (byte: number) => (byte | 0x21) === 0x65;
/** A space, a comma, a semicolon, a tab or other white space, or the mark with which DOS ends a file. */
const isSeparator = (byte: number) =>
  byte === 0x20 || byte === 0x2c || byte === 0x3b || (byte >= 9 && byte <= RETURN) || byte === 0x1a;

/** `#`, `!` and `//` start a comment. */
function startsComment(bytes: Uint8Array, at: number): boolean {
  const byte = bytes[at];
  return byte === 0x23 || byte === 0x21 || (byte === SLASH && peek(bytes, at + 1) === SLASH);
}

function endsToken(bytes: Uint8Array, at: number): boolean {
  return isSeparator(peek(bytes, at)) || startsComment(bytes, at);
}

function skipDigits(bytes: Uint8Array, from: number): number {
  let at = from;
  while (at < bytes.length && isDigit(bytes[at])) at++;
  return at;
}

/** Whether a sign at `at` starts an exponent of three digits, from which Fortran drops the letter: `0.15-100`. */
function startsBareExponent(bytes: Uint8Array, at: number): boolean {
  return isSign(peek(bytes, at)) && skipDigits(bytes, at + 1) === at + 4 && peek(bytes, at + 4) !== POINT;
}

/** Walks through the words and numbers of a text, as C and Fortran write them. Numbers allocate nothing. */
export class Scanner {
  /** The next byte to read. Set it together with `line` to go back to an earlier place. */
  offset = 0;
  /** The line of `offset`, from 1. */
  line = 1;
  /** How many times the last number stands: 3 for `3*0.5`. */
  repeats = 1;

  readonly #source: Source;
  readonly #bytes: Uint8Array;
  // The last number: its digits lie in [#digitsStart, #digitsEnd), and its whole part ends at #point.
  #digitsStart = 0;
  #point = 0;
  #digitsEnd = 0;
  #exponent = 0;
  #negative = false;

  constructor(source: Source) {
    this.#source = source;
    this.#bytes = source.bytes;
  }

  /** Whether the last number is written as an integer, with neither point nor exponent. */
  get integral(): boolean {
    return this.#point === this.offset;
  }

  /** Passes separators and comments. False at the end of the text. */
  more(): boolean {
    const bytes = this.#bytes;
    let at = this.offset;
    while (at < bytes.length) {
      const byte = bytes[at];
      if (isSeparator(byte)) {
        at++;
        if (byte === LINE_FEED || (byte === RETURN && (at === bytes.length || bytes[at] !== LINE_FEED))) this.line++;
      } else if (startsComment(bytes, at)) {
        while (!isLineEnd(peek(bytes, at))) at++;
      } else break;
    }
    this.offset = at;
    return at < bytes.length;
  }

  /** Reads up to the next separator. It is empty at the end of the text. */
  word(): string {
    this.more();
    const start = this.offset;
    while (this.offset - start < MAX_TOKEN_BYTES && !endsToken(this.#bytes, this.offset)) this.offset++;
    return excerpt(this.#source, start, this.offset);
  }

  /** Checks and passes the next number, whose {@link value} can then be asked. False at the end of the text. */
  nextNumber(): boolean {
    if (!this.more()) return false;
    const start = this.offset;
    this.repeats = 1;
    let end = this.#passNumber(start);
    if (peek(this.#bytes, end) === STAR && this.#digitsStart === start && this.#point === end) {
      this.repeats = this.#integer(start, end);
      end = this.#passNumber(end + 1);
    }
    const digits = this.#digitsEnd - this.#digitsStart - (this.#point < this.#digitsEnd ? 1 : 0);
    // Full columns of fixed width leave no space before a minus sign.
    const ended = endsToken(this.#bytes, end) || (this.#bytes[end] === MINUS && this.#point < end);
    if (!digits || !ended || !this.repeats || end - start > MAX_TOKEN_BYTES) {
      refuseLine(this.#source, this.line, `expected a number, found ${check.show(this.word())}`);
    }
    this.offset = end;
    return true;
  }

  /** The last number, correctly rounded. */
  value(): number {
    const bytes = this.#bytes;
    const point = this.#point;
    const end = this.#digitsEnd;
    let at = this.#digitsStart;
    while (at < end && (bytes[at] === ZERO || at === point)) at++;

    const headEnd = Math.min(end, at + PART_DIGITS + (point > at && point < at + PART_DIGITS ? 1 : 0));
    let head = 0;
    for (; at < headEnd; at++) if (at !== point) head = head * 10 + (bytes[at] - ZERO);
    let tail = 0;
    let tailDigits = 0;
    for (; at < end && tailDigits < PART_DIGITS; at++) {
      if (at === point) continue;
      tail = tail * 10 + (bytes[at] - ZERO);
      tailDigits++;
    }

    const exponent = this.#exponent + (at > point ? point + 1 - at : point - at);
    let size = nearestDouble(head, tail, tailDigits, exponent);
    if (Number.isNaN(size)) size = this.#valueByString();
    return this.#negative ? -size : size;
  }

  #valueByString(): number {
    const written = `${excerpt(this.#source, this.#digitsStart, this.#digitsEnd)}e${this.#exponent}`;
    const size = Number(written);
    if (size === Infinity) refuseLine(this.#source, this.line, `expected a number below 1.8e308, found ${written}`);
    return size;
  }

  /** Notes the parts of the number at `start`, and returns its end. */
  #passNumber(start: number): number {
    const bytes = this.#bytes;
    const sign = peek(bytes, start);
    this.#negative = sign === MINUS;
    this.#digitsStart = isSign(sign) ? start + 1 : start;
    this.#point = skipDigits(bytes, this.#digitsStart);
    const hasPoint = peek(bytes, this.#point) === POINT;
    const end = hasPoint ? skipDigits(bytes, this.#point + 1) : this.#point;
    this.#digitsEnd = end;
    this.#exponent = 0;
    if (isExponentLetter(peek(bytes, end))) return this.#passExponent(end + 1);
    return hasPoint && startsBareExponent(bytes, end) ? this.#passExponent(end) : end;
  }

  #passExponent(start: number): number {
    const sign = peek(this.#bytes, start);
    const digitsStart = isSign(sign) ? start + 1 : start;
    const end = skipDigits(this.#bytes, digitsStart);
    if (end === digitsStart) return this.#digitsEnd;
    const size = Math.min(this.#integer(digitsStart, end), 99_999) | 0;
    this.#exponent = sign === MINUS ? 0 - size : size;
    return end;
  }

  #integer(start: number, end: number): number {
    let value = 0;
    for (let at = start; at < end; at++) value = value * 10 + (this.#bytes[at] - ZERO);
    return value;
  }
}
