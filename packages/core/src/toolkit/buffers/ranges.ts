import { type Device, gpuOf } from '../../device/device.js';
import { entryOf } from '../../device/registry.js';
import type { Buffer } from '../../device/resources.js';
import { checkBufferWrite } from '../../device/validation/buffers.js';
import { checkReach } from '../../device/validation/common.js';
import { whole } from '../../support/checks.js';

/** Some bytes of a buffer. */
export interface BufferRange {
  /** Default: 0. */
  readonly offset?: number;
  /** Default: the rest of the buffer. */
  readonly size?: number;
}

/** The checks of a range's options. */
export const RANGE = { offset: whole, size: whole };

/** Refuses all but a live buffer of a live device. */
export function checkBuffer(device: Device, buffer: Buffer, name: string): void {
  gpuOf(device).checkAlive();
  entryOf(device, buffer, 'buffer', name);
}

/** Fills in a range, and refuses one that ends past the buffer. */
export function rangeOf(buffer: Buffer, given: BufferRange, name: string): Required<BufferRange> {
  const { offset = 0, size = Math.max(buffer.size - offset, 0) } = given;
  checkReach(offset + size, name, buffer);
  return { offset, size };
}

/** Refuses now a write that will be made later. The range lies within the buffer. */
export function checkLaterWrite(device: Device, buffer: Buffer, { offset, size }: Required<BufferRange>): void {
  const { bytes } = entryOf(device, buffer, 'buffer', 'the target').detail;
  checkBufferWrite(buffer, offset, bytes?.subarray(0, size) ?? new Uint8Array(size), !!bytes);
}

/** How many of `length` bytes fit at the start of the buffer. An index buffer takes whole indices only. */
export function writableLength({ size, usage, indexFormat }: Buffer, length: number): number {
  const indexBytes = indexFormat === 'uint32' ? 4 : 2;
  const fitting = Math.min(length, size);
  return usage === 'index' ? fitting - (fitting % indexBytes) : fitting;
}
