import { refuseByte, type Source } from '../input/source.js';
import { type Framing, integerAt, isPadding, Records, soundRecords } from './records.js';
import type { Store } from './store.js';

/** A compiler's switch for 8-byte integers goes with that for 8-byte reals. */
const WIDTHS: readonly Store['width'][] = [
  { integer: 4, real: 4 },
  { integer: 4, real: 8 },
  { integer: 8, real: 8 },
];

/** No count of blocks, or of nodes along an edge, is this large; four bytes of text always are. */
const LARGEST_COUNT = 2 ** 27;

/** Whether a file starts as binary Plot3D does: with two small integers, in some width and byte order. */
export function startsWithIntegers(source: Source): boolean {
  const { bytes } = source;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isSmall = (value: number) => value !== 0 && Math.abs(value) < LARGEST_COUNT;
  const starts = (width: number, littleEndian: boolean) =>
    bytes.length >= 2 * width && [0, width].every((at) => isSmall(integerAt(view, at, width, littleEndian)));
  return framingsOf(source).length > 0 || [4, 8].some((width) => starts(width, true) || starts(width, false));
}

/**
 * What `attempt` makes of each way in which a binary file may hold its numbers. The sizes of a C file can pass for a
 * Fortran record (4, 9, 4), so a file that does not hold up as Fortran is tried as C before it is refused.
 */
export function tryBinaryStores<Result>(source: Source, attempt: (stores: Store[]) => Result): Result {
  const plain = [true, false].flatMap((littleEndian) => storesOf(source, { littleEndian, markerBytes: 0 }));
  const faults: unknown[] = [];
  for (const framing of framingsOf(source)) {
    try {
      return attempt(storesOf(source, framing));
    } catch (fault) {
      faults.push(fault);
    }
  }
  try {
    return attempt(plain);
  } catch (fault) {
    throw faults[0] ?? fault;
  }
}

/** The Fortran framings under which the first record is sound, the likeliest first. */
function framingsOf(source: Source): Framing[] {
  return ([4, 8] as const)
    .flatMap((markerBytes) => [true, false].map((littleEndian) => ({ markerBytes, littleEndian })))
    .map((framing) => ({ framing, sound: soundRecords(source, framing, 3) }))
    .filter(({ sound }) => sound > 0)
    .sort((a, b) => b.sound - a.sound)
    .map(({ framing }) => framing);
}

function storesOf(source: Source, framing: Framing): Store[] {
  const records = new Records(source, framing);
  const { littleEndian, markerBytes } = framing;
  const language = { 0: 'C binary', 4: 'Fortran binary', 8: 'Fortran binary, 8-byte markers' }[markerBytes];
  return WIDTHS.map((width) => ({
    title: `${language}, ${littleEndian ? 'little' : 'big'}-endian${width.integer === 8 ? ', 8-byte integers' : ''}`,
    unit: 'bytes',
    length: records.length,
    width,
    hasRecords: markerBytes > 0,
    copy(kind, at, target) {
      const bytes = width[kind];
      const view = records.view(at, bytes * target.length);
      const count = target.length;
      if (kind === 'integer')
        for (let n = 0; n < count; n++) target[n] = integerAt(view, bytes * n, bytes, littleEndian);
      else if (bytes === 4) for (let n = 0; n < count; n++) target[n] = view.getFloat32(4 * n, littleEndian);
      else for (let n = 0; n < count; n++) target[n] = view.getFloat64(8 * n, littleEndian);
    },
    breaksAt: (at) => records.breaksAt(at),
    isPaddedFrom: (at) => !markerBytes && isPadding(source.bytes, at),
    refuse: (at, problem, code) => refuseByte(source, records.offsetOf(Math.min(at, records.length)), problem, code),
  }));
}
