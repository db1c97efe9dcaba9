/** How an image lies in client memory. */
export interface PixelLayout {
  swapBytes: boolean;
  lsbFirst: boolean;
  rowLength: number;
  skipRows: number;
  skipPixels: number;
  alignment: number;
  /** Of 3D images. */
  imageHeight: number;
  skipImages: number;
}

/** What glPushClientAttrib saves. */
export type SavedPixelStore = Readonly<Record<'pack' | 'unpack', PixelLayout>>;

/** The layout that a new context has. */
export function initialLayout(): PixelLayout {
  const skips = { skipRows: 0, skipPixels: 0, skipImages: 0 };
  return { swapBytes: false, lsbFirst: false, rowLength: 0, imageHeight: 0, alignment: 4, ...skips };
}

/** The parameters in the order of their names, from GL_UNPACK_SWAP_BYTES and from GL_PACK_SWAP_BYTES. */
const KEYS = ['swapBytes', 'lsbFirst', 'rowLength', 'skipRows', 'skipPixels', 'alignment'] as const;
const [FIRST_UNPACK, FIRST_PACK, PACK_SKIP_IMAGES] = [0x0cf0, 0x0d00, 0x806b];

/** What glPixelStore sets. */
export class PixelStore {
  readonly pack = initialLayout();
  readonly unpack = initialLayout();

  /** Where a parameter is kept. Undefined if `name` is none. */
  locate(name: number): [layout: PixelLayout, key: keyof PixelLayout] | undefined {
    if (KEYS[name - FIRST_UNPACK]) return [this.unpack, KEYS[name - FIRST_UNPACK]];
    if (KEYS[name - FIRST_PACK]) return [this.pack, KEYS[name - FIRST_PACK]];
    const index = name - PACK_SKIP_IMAGES;
    if (index >= 0 && index < 4) return [index < 2 ? this.pack : this.unpack, index % 2 ? 'imageHeight' : 'skipImages'];
  }

  /** The value of a GL_PACK_ or GL_UNPACK_ parameter, for glGet. Undefined if `name` is none. */
  query(name: number): number | undefined {
    const place = this.locate(name);
    return place && +place[0][place[1]];
  }

  /** A copy, for glPushClientAttrib. */
  save(): SavedPixelStore {
    return { pack: { ...this.pack }, unpack: { ...this.unpack } };
  }

  /** Takes back what `save` gave. */
  restore(saved: SavedPixelStore): void {
    Object.assign(this.pack, saved.pack);
    Object.assign(this.unpack, saved.unpack);
  }
}
