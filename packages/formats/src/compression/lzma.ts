// Where each table of probabilities starts. A state has 16 of them where the position matters too.
const IS_MATCH = 0;
const IS_REPEAT = 192;
const IS_FIRST = 204;
const IS_SECOND = 216;
const IS_THIRD = 228;
const IS_LONG = 240;
const DISTANCE_SLOT = 432;
const DISTANCE_BITS = 688;
const DISTANCE_ALIGN = 803;
const MATCH_LENGTH = 819;
const REPEAT_LENGTH = 1333;
const LITERAL = 1847;

/** In the states below this, the last thing decoded was a literal. */
const LITERAL_STATES = 7;
const EVEN_ODDS = 1024;

/** Decodes chunks of LZMA into one array, which is also the dictionary. */
export class LzmaDecoder {
  readonly output: Uint8Array;
  /** How much of the output is filled. */
  length = 0;
  #dictionaryStart = 0;
  #odds = new Uint16Array(0);
  #contextBits = 0;
  #literalMask = 0;
  #positionMask = 0;
  #state = 0;
  /** The last four distances, each less one. */
  readonly #distances = new Int32Array(4);
  // The range decoder. Both numbers are unsigned, but are kept as 32-bit integers, which is faster.
  #input: Uint8Array = new Uint8Array(0);
  #at = 0;
  readonly #coder = new Int32Array(2);

  constructor(output: Uint8Array) {
    this.output = output;
  }

  resetDictionary(): void {
    this.#dictionaryStart = this.length;
  }

  /** Forgets what has been learnt. `properties` packs the three numbers of context bits, if they change. */
  resetState(properties?: number): void {
    if (properties !== undefined) {
      const [context, literal, position] = [
        properties % 9,
        Math.floor(properties / 9) % 5,
        Math.floor(properties / 45),
      ];
      if (context + literal > 4 || position > 4) throw new Error('its properties are out of range');
      [this.#contextBits, this.#literalMask, this.#positionMask] = [context, (1 << literal) - 1, (1 << position) - 1];
      this.#odds = new Uint16Array(LITERAL + (0x300 << (context + literal)));
    }
    this.#odds.fill(EVEN_ODDS);
    this.#distances.fill(0);
    this.#state = 0;
  }

  /** Adds bytes that were not compressed. */
  store(bytes: Uint8Array): void {
    this.output.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Adds the `size` bytes that `input` packs. */
  decode(input: Uint8Array, size: number): void {
    if (!this.#odds.length) throw new Error('it has no properties');
    const { output } = this;
    const end = this.length + size;
    this.#input = input;
    this.#at = 5;
    this.#coder.set([-1, new DataView(input.buffer, input.byteOffset, input.length).getInt32(1)]);
    while (this.length < end) {
      const phase = (this.length - this.#dictionaryStart) & this.#positionMask;
      if (!this.#bit(IS_MATCH + 16 * this.#state + phase)) {
        this.#literal();
        continue;
      }
      const count = this.#bit(IS_REPEAT + this.#state) ? this.#repeat(phase) : this.#match(phase);
      let to = this.length;
      let from = to - 1 - this.#distances[0];
      if (from < this.#dictionaryStart || from >= to || to + count > end) throw new Error('a match is out of range');
      this.length += count;
      while (to < this.length) output[to++] = output[from++];
    }
    if (this.#at !== input.length) throw new Error('a chunk has the wrong length');
  }

  #literal(): void {
    const { output, length } = this;
    const state = this.#state;
    const position = length - this.#dictionaryStart;
    const context = (position ? output[length - 1] : 0) >> (8 - this.#contextBits);
    const table = LITERAL + 0x300 * (((position & this.#literalMask) << this.#contextBits) + context);
    let symbol = 1;
    if (state >= LITERAL_STATES) {
      // After a match, the byte that would have continued it guides the bits for as long as they agree.
      let guide = output[length - 1 - this.#distances[0]];
      for (let agrees = true; agrees && symbol < 0x100; guide <<= 1) {
        const guessed = (guide >> 7) & 1;
        const bit = this.#bit(table + ((1 + guessed) << 8) + symbol);
        symbol = 2 * symbol + bit;
        agrees = bit === guessed;
      }
    }
    while (symbol < 0x100) symbol = 2 * symbol + this.#bit(table + symbol);
    output[this.length++] = symbol;
    this.#state = state < 4 ? 0 : state < 10 ? state - 3 : state - 6;
  }

  /** Reads a new distance, and returns the match's length. */
  #match(phase: number): number {
    const count = this.#count(MATCH_LENGTH, phase);
    const slot = this.#tree(DISTANCE_SLOT + 64 * Math.min(count - 2, 3), 6);
    const bits = (slot >> 1) - 1;
    let distance = slot < 4 ? slot : (2 | (slot & 1)) << bits;
    if (slot >= 14) distance += (this.#evenBits(bits - 4) << 4) + this.#reversedTree(DISTANCE_ALIGN, 4);
    else if (slot >= 4) distance += this.#reversedTree(DISTANCE_BITS + distance - slot, bits);
    this.#promote(3, distance);
    this.#state = this.#state < LITERAL_STATES ? 7 : 10;
    return count;
  }

  /** Chooses one of the last distances, and returns the match's length. */
  #repeat(phase: number): number {
    const state = this.#state;
    if (this.#bit(IS_FIRST + state)) {
      const rank = this.#bit(IS_SECOND + state) ? 2 + this.#bit(IS_THIRD + state) : 1;
      this.#promote(rank, this.#distances[rank]);
    } else if (!this.#bit(IS_LONG + 16 * state + phase)) {
      this.#state = state < LITERAL_STATES ? 9 : 11;
      return 1;
    }
    this.#state = state < LITERAL_STATES ? 8 : 11;
    return this.#count(REPEAT_LENGTH, phase);
  }

  /** Puts `distance` first among the last ones, and drops the one at `rank`. */
  #promote(rank: number, distance: number): void {
    const distances = this.#distances;
    for (let at = rank; at > 0; at--) distances[at] = distances[at - 1];
    distances[0] = distance;
  }

  #count(table: number, phase: number): number {
    if (!this.#bit(table)) return 2 + this.#tree(table + 2 + 8 * phase, 3);
    if (!this.#bit(table + 1)) return 10 + this.#tree(table + 130 + 8 * phase, 3);
    return 18 + this.#tree(table + 258, 8);
  }

  #tree(table: number, bits: number): number {
    let node = 1;
    for (let left = bits; left > 0; left--) node = 2 * node + this.#bit(table + node);
    return node - (1 << bits);
  }

  #reversedTree(table: number, bits: number): number {
    let value = 0;
    for (let place = 0, node = 1; place < bits; place++) {
      const bit = this.#bit(table + node);
      node = 2 * node + bit;
      value |= bit << place;
    }
    return value;
  }

  #evenBits(bits: number): number {
    const coder = this.#coder;
    let value = 0;
    for (let left = bits; left > 0; left--) {
      const range = coder[0] >>> 1;
      const bit = coder[1] >>> 0 >= range ? 1 : 0;
      this.#narrow(range, (coder[1] - (bit ? range : 0)) | 0);
      value = (value << 1) | bit;
    }
    return value;
  }

  #bit(index: number): number {
    const range = this.#coder[0];
    const code = this.#coder[1];
    const odds = this.#odds[index];
    const bound = Math.imul(range >>> 11, odds);
    if (code >>> 0 < bound >>> 0) {
      this.#odds[index] = odds + ((2048 - odds) >> 5);
      this.#narrow(bound, code);
      return 0;
    }
    this.#odds[index] = odds - (odds >> 5);
    this.#narrow((range - bound) | 0, (code - bound) | 0);
    return 1;
  }

  /** Keeps the new range and code, and takes in a byte if the range has grown too small. */
  #narrow(range: number, code: number): void {
    const small = range >>> 24 === 0;
    this.#coder[0] = small ? range << 8 : range;
    this.#coder[1] = small ? (code << 8) | this.#input[this.#at++] : code;
  }
}
