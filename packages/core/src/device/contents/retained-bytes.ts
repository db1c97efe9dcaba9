import { refuse } from '../../support/errors.js';
import { titleOf } from '../describe.js';
import type { Device } from '../device.js';
import { entryOf } from '../registry.js';
import type { Buffer } from '../resources.js';

/** The device's own copy of a buffer, not copied. Change it through `writeBuffer` only. */
export function retainedBytes(device: Device, buffer: Buffer): Uint8Array<ArrayBuffer> {
  const { retained, bytes } = entryOf(device, buffer, 'buffer', 'the buffer').detail;
  if (!retained || !bytes) refuse('wrong-usage', `${titleOf(buffer)} cannot be read: it was made with retain: false`);
  return bytes.subarray(0, buffer.size);
}
