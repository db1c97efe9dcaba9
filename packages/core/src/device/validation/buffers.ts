import { boolean, callable, oneOf, options, reject, satisfying, text, whole } from '../../support/checks.js';
import { refuse } from '../../support/errors.js';
import { BufferContents } from '../contents/buffer-contents.js';
import { bufferOf, titleOf } from '../describe.js';
import type { BufferDescriptor } from '../descriptors.js';
import type { Device } from '../device.js';
import { type EntryOf, newEntry } from '../registry.js';
import type { Buffer } from '../resources.js';
import { checkCapabilities } from './capabilities.js';
import { checkReach } from './common.js';

const view = /* @__PURE__ */ satisfying('a typed array or a DataView', (value) => ArrayBuffer.isView(value));

/** Validates a descriptor, its data included, and describes the buffer. */
export function describeBuffer(owner: Device, descriptor: BufferDescriptor): EntryOf<'buffer'> {
  const name = titleOf(descriptor, 'buffer');
  options<BufferDescriptor>(
    {
      label: text,
      usage: oneOf(['vertex', 'index', 'uniform', 'pixel-pack', 'pixel-unpack']),
      size: whole,
      data: view,
      pattern: oneOf(['stream', 'static', 'dynamic'].flatMap((to) => [`${to}-draw`, `${to}-read`, `${to}-copy`])),
      indexFormat: oneOf(['uint16', 'uint32']),
      retain: boolean,
      restore: callable,
    },
    ['usage'],
  )(descriptor, name);
  const { size, data, retain = true } = descriptor;
  if (size === undefined && !data) refuse('invalid-value', `${name} needs size or data`);
  const buffer = bufferOf(descriptor);
  checkCapabilities(buffer, owner.capabilities);
  if (data) checkBufferWrite(buffer, 0, data, true);
  return newEntry(owner, buffer, new BufferContents(buffer, retain));
}

/**
 * Validates a write. Backends take whole words, so part of one can be written only if the rest of it is `known`, or is
 * padding. This runs thousands of times a frame, and allocates only to refuse.
 */
export function checkBufferWrite(buffer: Buffer, offset: number, data: ArrayBufferView, known: boolean): void {
  if (!ArrayBuffer.isView(data)) view(data, `the data for ${titleOf(buffer)}`);
  if (!Number.isInteger(offset) || offset < 0) whole(offset, `the offset into ${titleOf(buffer)}`);
  const end = offset + data.byteLength;
  checkReach(end, 'the write', buffer);
  let unit = known ? 1 : 4;
  if (buffer.usage === 'index') {
    unit = buffer.indexFormat === 'uint32' ? 4 : 2;
    // Bytes may stand for any indices, but wider elements of another type would be misread.
    const width = (data as Uint8Array).BYTES_PER_ELEMENT;
    if (width > 1 && (width !== unit || data instanceof Float32Array)) {
      reject(data.constructor.name, `the data for ${titleOf(buffer)}`, `${buffer.indexFormat} indices, or bytes`);
    }
  }
  if (offset % unit || (end % unit && (known || end < buffer.size))) {
    const rule = `${known ? 'an index buffer' : 'with retain: false it'} takes multiples of ${unit}`;
    refuse('invalid-value', `the write covers bytes ${offset} to ${end} of ${titleOf(buffer)}; ${rule}`);
  }
}
