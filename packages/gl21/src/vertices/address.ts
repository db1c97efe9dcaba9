/** Memory whose view is replaced when it grows, as WebAssembly's is. */
export interface GrowingMemory {
  readonly view: DataView;
}

/** A pointer into such memory. A client array keeps it, and looks when it is drawn. */
export class Address {
  readonly memory: GrowingMemory;
  readonly offset: number;

  constructor(memory: GrowingMemory, offset: number) {
    this.memory = memory;
    this.offset = offset;
  }
}
