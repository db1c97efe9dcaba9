import { failEnum, isValid, numbersAt, type Source } from '../calls/arguments.js';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { isCount } from './array-calls.js';
import type { VertexBlock } from './batch.js';
import type { ClientArray, Pointer } from './client-arrays.js';
import { bytesIn, checkLength, memoryOf, readNumbers, typeOf } from './number-types.js';
import { isMode } from './primitive-list.js';
import { SLOT_SIZES } from './slots.js';

/** The calls that read vertices from the arrays. They read them at once, also while a list is compiled. */
export function drawCalls(context: Context) {
  const { arrays, lists, immediate } = context;
  const { position, slots } = arrays;
  const value = new Float32Array(4);

  function invalid(reason: string): false {
    context.fail(GL.GL_INVALID_OPERATION, reason);
    return false;
  }

  function reaches(array: ClientArray, element: number): boolean {
    if (!array.enabled) return true;
    if (array.buffer?.mapped) return invalid(`${array.label} is in buffer ${array.buffer.name}, which is mapped`);
    return (
      element < array.length || invalid(`${array.label} has ${array.length} elements; element ${element} is wanted`)
    );
  }

  function allReach(element: number): boolean {
    for (let slot = 0; slot < slots.length; slot++) if (!reaches(slots[slot], element)) return false;
    return reaches(position, element);
  }

  function canDraw(mode: number, count: number): boolean {
    if (context.inPrimitive) return invalid('arrays cannot be drawn between glBegin and glEnd');
    if (!isMode(mode)) return failEnum(context, mode, 'primitive mode') ?? false;
    return isCount(context, 'the count', count) && count > 0 && position.enabled;
  }

  /** `count` vertices: the elements that `picks` lists, or without it, those from `first` on. */
  function blockOf(first: number, count: number, picks: Uint32Array | null, order: Uint32Array | null): VertexBlock {
    return {
      count,
      slots: slots.reduce((mask, array, slot) => mask | (Number(array.enabled) << slot), 0),
      elements: order?.length ?? count,
      order,
      read(slot, to, at) {
        const [array, size] = slot === 'position' ? [position, 4] : [slots[slot], SLOT_SIZES[slot]];
        for (let i = 0; i < count; i++) array.read(picks ? picks[i] : first + i, to, at + i * size);
      },
    };
  }

  function readIndices(count: number, code: number, pointer: Pointer): Uint32Array | false {
    const type = typeOf(code, ['ub', 'us', 'ui']);
    if (!type) return failEnum(context, code, 'type of indices') ?? false;
    const buffer = arrays.buffers.bound.get(GL.GL_ELEMENT_ARRAY_BUFFER);
    const isOffset = typeof pointer === 'number' || pointer == null;
    if (buffer && !isOffset) return invalid(`buffer ${buffer.name} is bound, so the indices must be an offset`);
    if (!buffer && isOffset) return invalid('the indices are an offset, but no GL_ELEMENT_ARRAY_BUFFER is bound');
    if (buffer?.mapped) return invalid(`the indices are in buffer ${buffer.name}, which is mapped`);
    const offset = typeof pointer === 'number' ? pointer : 0;
    if (!isCount(context, 'the offset', offset)) return false;
    const memory = buffer?.memory ?? memoryOf(pointer);
    const room = Math.max(0, Math.floor((bytesIn(memory, type) - offset) / type.bytes));
    if (room < count) return invalid(`there are ${room} indices; ${count} are wanted`);
    const indices = new Uint32Array(count);
    readNumbers(memory, type, offset, count, false, indices, 0);
    return indices;
  }

  function glDrawArrays(mode: number, first: number, count: number): void {
    if (!isCount(context, 'the first element', first) || !canDraw(mode, count) || !allReach(first + count - 1)) return;
    (lists.sink ?? immediate).append(mode, blockOf(first, count, null, null));
  }

  function glDrawElements(mode: number, count: number, type: number, pointer: Pointer): void {
    const indices = canDraw(mode, count) && readIndices(count, type, pointer);
    if (!indices) return;
    let [least, greatest] = [indices[0], indices[0]];
    for (let i = 1; i < count; i++) {
      if (indices[i] < least) least = indices[i];
      if (indices[i] > greatest) greatest = indices[i];
    }
    if (!allReach(greatest)) return;
    const span = greatest - least + 1;
    // A few indices into a large array cost no more than their own vertices.
    const sparse = span > count;
    if (!sparse) for (let i = 0; i < count; i++) indices[i] -= least;
    (lists.sink ?? immediate).append(
      mode,
      sparse ? blockOf(0, count, indices, null) : blockOf(least, span, null, indices),
    );
  }

  return {
    raw: {
      glDrawArrays,
      glDrawElements,
      glDrawRangeElements(
        mode: number,
        start: number,
        end: number,
        count: number,
        type: number,
        indices: Pointer,
      ): void {
        if (isValid(context, end >= start, 'the end', end, `${start} or more`))
          glDrawElements(mode, count, type, indices);
      },
      glMultiDrawArrays(mode: number, firsts: Source, counts: Source, draws: number): void {
        if (!isCount(context, 'the number of draws', draws)) return;
        const [first, count] = [numbersAt(firsts, 'i', draws), numbersAt(counts, 'i', draws)];
        for (let i = 0; i < draws; i++) glDrawArrays(mode, first[i], count[i]);
      },
      glMultiDrawElements(
        mode: number,
        counts: Source,
        type: number,
        indices: ArrayLike<Pointer>,
        draws: number,
      ): void {
        if (!isCount(context, 'the number of draws', draws)) return;
        const count = numbersAt(counts, 'i', draws);
        checkLength(indices?.length ?? 0, draws);
        for (let i = 0; i < draws; i++) glDrawElements(mode, count[i], type, indices[i]);
      },
      glArrayElement(element: number): void {
        if (!isCount(context, 'the element', element) || !allReach(element)) return;
        const sink = lists.sink ?? immediate;
        for (let slot = 0; slot < slots.length; slot++) {
          if (!slots[slot].enabled) continue;
          slots[slot].read(element, value, 0);
          sink.set(slot, value);
        }
        if (!position.enabled) return;
        position.read(element, value, 0);
        sink.vertex(value);
      },
    },
  };
}
