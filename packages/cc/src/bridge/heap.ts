import { refuse } from '@triptych/core/internal';

/** A function of the program. WebAssembly takes any number of arguments from JavaScript. */
export type ProgramFunction = (...args: number[]) => number;

/** What a program gives of itself when it starts. */
export interface Instance {
  readonly memory: WebAssembly.Memory;
  functionAt(address: number): ProgramFunction;
  readonly allocate: ProgramFunction;
  readonly release: ProgramFunction;
  /** What Asyncify allocates each time that it suspends the program. */
  readonly suspendedBytes: number;
}

const ASYNCIFY_HEADER = 64;

const [encoder, decoder] = [new TextEncoder(), new TextDecoder()];

/** A program's memory. A view of it dies when it grows, so keep addresses, and ask for views again. */
export class Heap {
  #instance?: Instance;
  #bytes = new Uint8Array(0);
  #view = new DataView(this.#bytes.buffer);
  readonly #strings = new Map<string, number>();

  /** The program, from its start to its end. */
  get instance(): Instance {
    return this.#instance ?? refuse('disposed', 'the program has ended');
  }

  get bytes(): Uint8Array<ArrayBuffer> {
    if (!this.#bytes.length) this.#look();
    return this.#bytes;
  }

  get view(): DataView<ArrayBuffer> {
    if (!this.#bytes.length) this.#look();
    return this.#view;
  }

  /** Takes a program's memory, or lets go of it. */
  attach(instance?: Instance): void {
    this.#instance = instance;
    this.#bytes = new Uint8Array(0);
    this.#view = new DataView(this.#bytes.buffer);
  }

  /** As much of `most` bytes as the heap has at an address. Null for NULL. */
  upTo(address: number, most = Infinity): Uint8Array | null {
    return address ? this.bytes.subarray(address, address + most) : null;
  }

  /** Exactly `size` bytes. It refuses any that are outside the heap. */
  exactly(address: number, size: number): Uint8Array {
    if (size >= 0 && (address || !size) && address + size <= this.bytes.length)
      return this.bytes.subarray(address, address + size);
    return refuse('out-of-range', `${size} bytes at the address ${address} are not in the program's memory`);
  }

  /** An array of pointers. */
  addresses(address: number, count: number): number[] {
    this.exactly(address, 4 * count);
    return Array.from({ length: count }, (_, i) => this.view.getUint32(address + 4 * i, true));
  }

  /** The bytes of a string, without its final 0. */
  letters(address: number): Uint8Array {
    const end = this.bytes.indexOf(0, address);
    return this.exactly(address, end < 0 ? Infinity : end - address);
  }

  /** A string of UTF-8. Null for NULL. */
  text(address: number): string | null {
    return address ? decoder.decode(this.letters(address)) : null;
  }

  /** Writes an integer or a pointer, unless the address is NULL. */
  setInt(address: number, value: number): void {
    if (address) this.view.setInt32(this.exactly(address, 4).byteOffset, value, true);
  }

  /** A copy of some bytes in the heap, which `release` frees. */
  copy(bytes: Uint8Array): number {
    const address = this.instance.allocate(bytes.length || 1) >>> 0;
    if (!address) refuse('limit-exceeded', `the program has no room for ${bytes.length} bytes`);
    this.bytes.set(bytes, address);
    return address;
  }

  /** Grows the heap now if suspending would, since that would kill the view that a waiting call is to fill. */
  makeRoomToSuspend(): void {
    const { allocate, release, suspendedBytes } = this.instance;
    release(allocate(suspendedBytes + ASYNCIFY_HEADER));
  }

  /** The address of a string that lasts as long as the program. */
  lasting(text: string): number {
    const address = this.#strings.get(text) ?? this.copy(encoder.encode(`${text}\0`));
    this.#strings.set(text, address);
    return address;
  }

  #look(): void {
    const { buffer } = this.instance.memory;
    [this.#bytes, this.#view] = [new Uint8Array(buffer), new DataView(buffer)];
  }
}
