import { refuse } from '@triptych/core/internal';
import { failEnum, isOneOf, isValid, read, type Source, type Target, write } from '../calls/arguments.js';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { isCount } from './array-calls.js';
import { BUFFER_BINDINGS, type BufferObject } from './buffer-objects.js';
import { memoryOf } from './number-types.js';

/** The most bytes in one buffer object. */
const MAX_BUFFER_SIZE = 2 ** 30;

/** The most names that one call generates. */
export const MAX_GENERATED_NAMES = 2 ** 20;

const USAGES = [GL.GL_STREAM_DRAW, GL.GL_STATIC_DRAW, GL.GL_DYNAMIC_DRAW].flatMap((draw) => [draw, draw + 1, draw + 2]);

/** A buffer has no type, so a plain array's numbers are taken as floats, or in an index buffer, as wide as `size` implies. */
type Data = readonly number[] | ArrayBufferView | ArrayBuffer;

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView) => new Uint8Array(buffer, byteOffset, byteLength);

function packed(numbers: readonly number[], target: number, size: number): ArrayBufferView {
  if (target === GL.GL_ARRAY_BUFFER) {
    return size === 8 * numbers.length ? Float64Array.from(numbers) : Float32Array.from(numbers);
  }
  if (size === numbers.length) return Uint8Array.from(numbers);
  if (size === 2 * numbers.length) return Uint16Array.from(numbers);
  if (size === 4 * numbers.length) return Uint32Array.from(numbers);
  return refuse(
    'wrong-length',
    `${numbers.length} numbers do not say what type fills ${size} bytes; use a typed array`,
  );
}

/** The first `size` bytes of some data. */
function firstBytes(data: Data, target: number, size: number): Uint8Array {
  const memory = memoryOf(data);
  const bytes = bytesOf(memory instanceof DataView ? memory : packed(memory, target, size));
  if (bytes.length < size) refuse('wrong-length', `the array holds ${bytes.length} bytes; the call needs ${size}`);
  return bytes.subarray(0, size);
}

/** The calls of buffer objects. */
export function bufferCalls(context: Context) {
  const { arrays } = context;
  const { buffers } = arrays;
  const invalid = (reason: string) => void context.fail(GL.GL_INVALID_OPERATION, reason);
  const isTarget = (target: number) => isOneOf(context, target, [...BUFFER_BINDINGS.keys()], 'buffer target');

  function boundTo(target: number): BufferObject | undefined {
    return isTarget(target) ? (buffers.bound.get(target) ?? invalid('no buffer is bound to that target')) : undefined;
  }

  function unmapped(target: number): BufferObject | undefined {
    const buffer = boundTo(target);
    return buffer?.mapped ? invalid(`buffer ${buffer.name} is mapped`) : buffer;
  }

  function range(target: number, offset: number, size: number): Uint8Array | undefined {
    const buffer = unmapped(target);
    if (!buffer || !isCount(context, 'the offset', offset) || !isCount(context, 'the size', size)) return;
    const [bytes, end] = [bytesOf(buffer.memory), offset + size];
    if (isValid(context, end <= bytes.length, 'the end', end, `at most ${bytes.length}`))
      return bytes.subarray(offset, end);
  }

  function fits(amount: number, limit: number, things: string): boolean {
    if (amount > limit) context.fail(GL.GL_OUT_OF_MEMORY, `${amount} ${things} are more than the limit of ${limit}`);
    return amount <= limit;
  }

  return {
    immediate: {
      glGenBuffers(count: number, names?: Target): number[] | undefined {
        if (!isCount(context, 'the count', count) || !fits(count, MAX_GENERATED_NAMES, 'names')) return;
        return write(
          names,
          'i',
          Array.from({ length: count }, () => buffers.generate()),
        );
      },
      glDeleteBuffers(count: number, names: Source): void {
        if (isCount(context, 'the count', count))
          for (const name of read(names, 'i', count)) arrays.deleteBuffer(name >>> 0);
      },
      glIsBuffer: (name: number): boolean => buffers.named.get(name) !== undefined,
      glBindBuffer(target: number, name: number): void {
        if (isTarget(target)) buffers.bind(target, name >>> 0);
      },
      glBufferData(target: number, size: number, data: Data | null, usage: number): void {
        const buffer = boundTo(target);
        if (!buffer || !isCount(context, 'the size', size) || !isOneOf(context, usage, USAGES, 'usage')) return;
        if (!fits(size, MAX_BUFFER_SIZE, 'bytes')) return;
        const bytes = data ? firstBytes(data, target, size).slice() : new Uint8Array(size);
        Object.assign(buffer, { memory: new DataView(bytes.buffer), usage, access: GL.GL_READ_WRITE, mapped: null });
      },
      glBufferSubData(target: number, offset: number, size: number, data: Data): void {
        range(target, offset, size)?.set(firstBytes(data, target, size));
      },
      glGetBufferSubData(target: number, offset: number, size: number, data?: ArrayBufferView): Uint8Array | undefined {
        if (Array.isArray(data)) refuse('invalid-value', 'a buffer holds bytes; read them into a typed array');
        const bytes = range(target, offset, size)?.slice();
        if (bytes && data) firstBytes(data, target, size).set(bytes);
        return bytes;
      },
      /** The buffer's own bytes, from the start of an ArrayBuffer, so that a view of any type can be laid over them. */
      glMapBuffer(target: number, access: number): Uint8Array | null {
        const buffer = unmapped(target);
        if (!buffer || !isOneOf(context, access, [GL.GL_READ_ONLY, GL.GL_WRITE_ONLY, GL.GL_READ_WRITE], 'access'))
          return null;
        buffer.access = access;
        buffer.mapped = bytesOf(buffer.memory);
        return buffer.mapped;
      },
      glUnmapBuffer(target: number): boolean {
        const buffer = boundTo(target);
        if (!buffer) return false;
        if (!buffer.mapped) return invalid(`buffer ${buffer.name} is not mapped`) ?? false;
        buffer.mapped = null;
        return true;
      },
      glGetBufferParameteriv(target: number, name: number, values?: Target): number[] | undefined {
        const buffer = boundTo(target);
        if (!buffer) return;
        const parameters: Record<number, number | undefined> = {
          [GL.GL_BUFFER_SIZE]: buffer.memory.byteLength,
          [GL.GL_BUFFER_USAGE]: buffer.usage,
          [GL.GL_BUFFER_ACCESS]: buffer.access,
          [GL.GL_BUFFER_MAPPED]: buffer.mapped ? 1 : 0,
        };
        const value = parameters[name];
        return value === undefined ? failEnum(context, name, 'parameter of a buffer') : write(values, 'i', [value]);
      },
      glGetBufferPointerv(target: number, name: number, pointers?: unknown[]): Uint8Array | null | undefined {
        const buffer = boundTo(target);
        if (!buffer || !isOneOf(context, name, [GL.GL_BUFFER_MAP_POINTER], 'pointer of a buffer')) return;
        if (pointers) pointers[0] = buffer.mapped;
        return buffer.mapped;
      },
    },
  };
}
