import { retainedBytes } from '../../device/contents/retained-bytes.js';
import type { BufferDescriptor } from '../../device/descriptors.js';
import type { Device } from '../../device/device.js';
import { createBuffer, writeBuffer } from '../../device/operations.js';
import { entryOf } from '../../device/registry.js';
import type { Buffer } from '../../device/resources.js';
import { anything, boolean, options } from '../../support/checks.js';
import { refuse } from '../../support/errors.js';
import { checkArrived } from './arrivals.js';
import { checkBuffer, writableLength } from './ranges.js';

/** What changes when a buffer is allocated again. It needs `size`, `data` or both. */
export interface Reallocation extends Pick<BufferDescriptor, 'size' | 'data' | 'pattern'> {
  /** Whether the old bytes are carried over, as far as they fit. It rules out `data`. Default: false. */
  readonly keep?: boolean;
}

/**
 * Destroys a buffer, and returns one like it of another size. Bind groups and bundles must be made again.
 *
 * Its `restore` is not carried over.
 */
export function reallocateBuffer(device: Device, buffer: Buffer, changes: Reallocation): Buffer {
  const name = 'the buffer to reallocate';
  checkBuffer(device, buffer, name);
  options<Reallocation>({ size: anything, data: anything, pattern: anything, keep: boolean })(changes, 'reallocation');
  const { size, data, pattern = buffer.pattern, keep } = changes;
  if (keep && data) refuse('invalid-value', 'reallocation has both keep and data; write the data afterwards');
  checkArrived(buffer);
  const kept = keep && retainedBytes(device, buffer);
  const { label, usage, indexFormat } = buffer;
  const retain = entryOf(device, buffer, 'buffer', name).detail.retained;
  const fresh = createBuffer(device, { label, usage, indexFormat, retain, size, data, pattern });
  if (kept) writeBuffer(device, fresh, 0, kept.subarray(0, writableLength(fresh, kept.length)));
  device.destroy(buffer);
  return fresh;
}
