import { nearestDouble, PART_DIGITS } from './decimal.js';
import { excerpt } from './encoding.js';

const LINE_FEED = 0x0a;
const HASH = 0x23;
const STAR = 0x2a;
const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** A word longer than this is no number or keyword. The bound also keeps every excerpt small. */
export const MAX_WORD_BYTES = 2000;

const FULL_PART = 10 ** (PART_DIGITS - 1);
const INSPECTED_BYTES = 4096;

/** How C and Fortran print what is not a finite number: `nan`, `-Infinity`, `nan(ind)`, `1.#QNAN0`, `-1.#INF`. */
const NOT_FINITE = /^[+-]?(?:(inf(?:inity)?|1\.#inf)|nan(?:\(\w*\)|[qs])?|1\.#(?:[qs]nan|ind))\d*(?:e[+-]\d+)?/i;

/** The byte at `at`. Reading past the end of a typed array would slow every later read, so the end is a line's end. */
export const peek = (bytes: Uint8Array, at: number) => (at < bytes.length ? bytes[at] : LINE_FEED);

/** Whether a byte is one of 0 to 9. */
export const isDigit = (byte: number) => byte >= ZERO && byte <= ZERO + 9;

const isSign = (byte: number) => byte === PLUS || byte === MINUS;

/** The one reader of numbers in text, as C and Fortran write them, under any locale. It allocates nothing. */
export class NumberLexer {
  /** Whether `1,5` is one and a half. Unless it is set, the text around the first such comma decides. */
  decimalComma: boolean | undefined;
  /** Whether the last number has neither point nor exponent. */
  integral = false;
  /** How many times the last run has its number: 3 for `3*0.5`. */
  repeats = 1;
  // The last number is (#head × 10^#tailDigits + #tail) × 10^#exponent.
  #head = 0.5;
  #tail = 0.5;
  #tailDigits = 0;
  #exponent = 0;
  #negative = false;
  // Its digits lie in [#first, #end), and the last of them counts 10^#lastPower.
  #first = 0;
  #end = 0;
  #lastPower = 0;

  /** Passes the number at `start`, whatever follows it. Returns its end, which is `start` if there is none. */
  scan(bytes: Uint8Array, start: number): number {
    const sign = peek(bytes, start);
    const first = isSign(sign) ? start + 1 : start;
    let head = 0;
    let tail = 0;
    let tailDigits = 0;
    let dropped = 0;
    let point = -1;
    let end = first;
    let byte = LINE_FEED;
    for (; end < bytes.length; end++) {
      byte = bytes[end];
      if (isDigit(byte)) {
        if (head < FULL_PART) head = head * 10 + (byte - ZERO);
        else if (tailDigits === PART_DIGITS) dropped++;
        else {
          tail = tail * 10 + (byte - ZERO);
          tailDigits++;
        }
      } else if (point < 0 && (byte === POINT || (byte === COMMA && this.#isPoint(bytes, first, end)))) point = end;
      else break;
    }
    this.#negative = sign === MINUS;
    this.#head = head;
    this.#tail = tail;
    this.#tailDigits = tailDigits;
    this.#first = first;
    this.#end = end;
    this.#lastPower = point < 0 ? 0 : point + 1 - end;
    this.#exponent = this.#lastPower + dropped;
    this.integral = point < 0;
    if (point >= 0) this.decimalComma ??= false;
    if (end - first === (point < 0 ? 0 : 1) || end - first > MAX_WORD_BYTES)
      return this.#notFinite(bytes, start, start);
    return byte <= 0x20 ? end : this.#suffix(bytes, start, end);
  }

  /** As {@link scan}, also of a number after Fortran's repeat count. */
  scanRun(bytes: Uint8Array, start: number): number {
    const end = this.scan(bytes, start);
    this.repeats = 1;
    if (peek(bytes, end) !== STAR || !this.integral || !isDigit(bytes[start])) return end;
    this.repeats = this.value(bytes);
    const last = this.scan(bytes, end + 1);
    return this.repeats && last > end + 1 ? last : start;
  }

  /** Whether the next number starts at the last one's `end`: full columns leave no space before a minus sign. */
  fillsColumn(bytes: Uint8Array, end: number): boolean {
    return peek(bytes, end) === MINUS && !this.integral;
  }

  /** The last number, correctly rounded. It is NaN or infinite only if it is spelt so, or is too large. */
  value(bytes: Uint8Array): number {
    let size = nearestDouble(this.#head, this.#tail, this.#tailDigits, this.#exponent);
    if (Number.isNaN(size) && !Number.isNaN(this.#head)) {
      size = Number(`${excerpt({ bytes }, this.#first, this.#end).replace(/\D/, '')}e${this.#lastPower}`);
    }
    return this.#negative ? -size : size;
  }

  /** Passes an exponent: E or D, or three digits from which Fortran has dropped the letter, as in `0.15-100`. */
  #suffix(bytes: Uint8Array, start: number, end: number): number {
    const byte = peek(bytes, end);
    if (byte === HASH) return this.#notFinite(bytes, start, end);
    const lettered = (byte | 0x21) === 0x65;
    if (!lettered && (this.integral || !isSign(byte))) return end;
    const sign = lettered ? peek(bytes, end + 1) : byte;
    const first = end + Number(lettered) + Number(isSign(sign));
    let at = first;
    let size = 0;
    for (; isDigit(peek(bytes, at)); at++) size = Math.min(size * 10 + (bytes[at] - ZERO), 99_999);
    if (lettered ? at === first : at !== first + 3 || this.#continues(bytes, at)) return end;
    const exponent = sign === MINUS ? 0 - size : size;
    this.#exponent += exponent;
    this.#lastPower += exponent;
    this.integral = false;
    return at;
  }

  #continues(bytes: Uint8Array, at: number): boolean {
    return peek(bytes, at) === (this.decimalComma ? COMMA : POINT);
  }

  /** Returns the end of such a word at `start`, or else `otherwise`. */
  #notFinite(bytes: Uint8Array, start: number, otherwise: number): number {
    const found = NOT_FINITE.exec(String.fromCharCode(...bytes.subarray(start, start + 32)));
    if (!found) return otherwise;
    this.#head = found[1] ? Infinity : Number.NaN;
    this.#tailDigits = this.#exponent = 0;
    this.integral = false;
    return start + found[0].length;
  }

  #isPoint(bytes: Uint8Array, first: number, at: number): boolean {
    if (at === first || !isDigit(peek(bytes, at + 1))) return false;
    this.decimalComma ??= hasDecimalCommas(bytes, first);
    return this.decimalComma;
  }
}

/**
 * Commas are decimal if something else parts the words of a line, and if the numbers from `start` on have no point, and
 * no comma but one between their digits.
 */
function hasDecimalCommas(bytes: Uint8Array, start: number): boolean {
  const textOf = (from: number, to: number) => excerpt({ bytes }, Math.max(0, from), to).replace(/(#|!|\/\/).*/g, '');
  const ahead = textOf(start, start + INSPECTED_BYTES).replace(/,$/, '');
  const numbers = ahead.split(/[\s;]+/).filter((word) => /^[-+,.\d][-+,.*\dde]*$/i.test(word));
  if (numbers.some((word) => /\.|,.*,|^,|,$|,\D/.test(word))) return false;
  return /\w[ \t;]+[-+\w]/.test(textOf(start - INSPECTED_BYTES, start) + ahead);
}
