import { retainedBytes } from '../../device/contents/retained-bytes.js';
import { titleOf } from '../../device/describe.js';
import { type Device, gpuOf } from '../../device/device.js';
import { writeBuffer } from '../../device/operations.js';
import type { Buffer } from '../../device/resources.js';
import { callable, oneOf, options, reject } from '../../support/checks.js';
import { refuse } from '../../support/errors.js';
import { afterArrivals, checkArrived } from './arrivals.js';
import { type BufferRange, checkBuffer, checkLaterWrite, RANGE, rangeOf, writableLength } from './ranges.js';

/** What to map, and what for. */
export interface MapOptions extends BufferRange {
  readonly access: 'read' | 'write' | 'read-write';
  /** With 'write': the mapping starts as zeros. 'buffer' also zeroes the rest of the buffer on unmapping. */
  readonly invalidate?: 'range' | 'buffer';
}

/** A private copy of a range. The buffer stays usable meanwhile, and is unchanged until `unmap`. */
export interface Mapping {
  /** It has its own ArrayBuffer, which unmapping detaches. */
  readonly bytes: Uint8Array<ArrayBuffer>;
  /** Writes the whole range back, unless it is for reading or the buffer is destroyed. A second call does nothing. */
  unmap(): void;
}

const mapped = /* @__PURE__ */ new WeakSet<Buffer>();

/**
 * Maps a buffer or a range of it. A buffer has one mapping at a time.
 *
 * A second is refused as `wrong-usage`. With `invalidate`, a buffer that has `retain: false` can be mapped too.
 */
export async function mapBuffer(device: Device, buffer: Buffer, given: MapOptions): Promise<Mapping> {
  const { bytes, close } = await open(device, buffer, given);
  return { bytes, unmap: () => close(true) };
}

/** Maps a buffer while `use` runs, and resolves to its result. If `use` fails, nothing is written back. */
export async function withMappedBuffer<Result>(
  device: Device,
  buffer: Buffer,
  given: MapOptions,
  use: (bytes: Uint8Array<ArrayBuffer>) => Result | Promise<Result>,
): Promise<Result> {
  callable(use, 'the user of a mapping');
  const { bytes, close } = await open(device, buffer, given);
  try {
    const result = await use(bytes);
    close(true);
    return result;
  } finally {
    close(false);
  }
}

async function open(device: Device, buffer: Buffer, given: MapOptions) {
  checkBuffer(device, buffer, 'the buffer to map');
  options<MapOptions>(
    { ...RANGE, access: oneOf(['read', 'write', 'read-write']), invalidate: oneOf(['range', 'buffer']) },
    ['access'],
  )(given, 'mapping');
  const { access, invalidate } = given;
  if (invalidate && access !== 'write') reject(access, 'mapping.access', '"write", as invalidate discards the bytes');
  const { offset, size } = rangeOf(buffer, given, 'the mapping');
  if (access !== 'read') checkLaterWrite(device, buffer, { offset, size });
  const contents = invalidate ? undefined : retainedBytes(device, buffer);
  if (mapped.has(buffer)) refuse('wrong-usage', `${titleOf(buffer)} is mapped already; unmap it first`);

  mapped.add(buffer);
  let bytes: Uint8Array<ArrayBuffer>;
  try {
    bytes = await afterArrivals(buffer, () => contents?.slice(offset, offset + size) ?? new Uint8Array(size));
  } catch (error) {
    mapped.delete(buffer);
    throw error;
  }

  let isOpen = true;
  function close(commit: boolean): void {
    if (!isOpen) return;
    if (commit && access !== 'read' && gpuOf(device).resources.has(buffer)) {
      checkArrived(buffer);
      if (invalidate === 'buffer') writeBuffer(device, buffer, 0, new Uint8Array(writableLength(buffer, buffer.size)));
      writeBuffer(device, buffer, offset, bytes);
    }
    isOpen = false;
    mapped.delete(buffer);
    // Late writes would be lost silently; an empty array shows the mistake.
    if (bytes.length) structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
  }
  return { bytes, close };
}
