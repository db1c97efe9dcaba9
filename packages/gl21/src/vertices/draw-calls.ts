import { numbersAt, type Source } from '../calls/arguments.js';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { checkWhole, invalidValue } from '../faults.js';
import { checked } from '../guards.js';
import { type ArrayDraw, checkReach } from './array-blocks.js';
import { ArrayDrawing } from './array-drawing.js';
import type { Pointer } from './client-array.js';
import { checkLength } from './number-types.js';
import { POSITION } from './slots.js';

/** The calls that read vertices from the arrays. They read them at once, also while a list is compiled. */
export function drawCalls(context: Context) {
  const { arrays, buffers, lists, immediate, state } = context;
  const drawing = new ArrayDrawing(context);
  const value = new Float32Array(4);

  function indexed(mode: number, count: number, type: number, pointer: Pointer, first: number): ArrayDraw {
    const restart = state.enabled.has(GL.GL_PRIMITIVE_RESTART) ? arrays.restartIndex : undefined;
    return {
      mode,
      first,
      count,
      indices: { type, pointer, buffer: buffers.bound.get(GL.GL_ELEMENT_ARRAY_BUFFER), restart },
    };
  }

  /** Makes some draws, or none if any has an error. */
  function drawAll(draws: number, drawAt: (index: number) => ArrayDraw): void {
    const prepared = Array.from({ length: draws }, (_, i) => drawing.prepare(drawAt(i)));
    for (const draw of prepared) draw();
  }

  function drawElements(
    mode: number,
    count: number,
    type: number,
    pointer: Pointer,
    base = 0,
    instances?: number,
  ): void {
    drawing.prepare(indexed(mode, count, type, pointer, base), instances)();
  }

  function drawRange(
    mode: number,
    start: number,
    end: number,
    count: number,
    type: number,
    pointer: Pointer,
    base: number,
  ): void {
    if (!(end >= start)) invalidValue(`the end is ${end}; it must be ${start} or more`);
    drawElements(mode, count, type, pointer, base);
  }

  function drawSeveral(
    mode: number,
    counts: Source,
    type: number,
    pointers: ArrayLike<Pointer>,
    draws: number,
    bases?: Source,
  ): void {
    checkWhole({ 'the number of draws': draws });
    const [count, base] = [numbersAt(counts, 'i', draws), bases === undefined ? [] : numbersAt(bases, 'i', draws)];
    checkLength(pointers?.length ?? 0, draws);
    drawAll(draws, (i) => indexed(mode, count[i], type, pointers[i], base[i] ?? 0));
  }

  return {
    raw: checked(context, {
      glDrawArrays: (mode: number, first: number, count: number): void => drawing.prepare({ mode, first, count })(),
      glDrawArraysInstanced: (mode: number, first: number, count: number, instances: number): void =>
        drawing.prepare({ mode, first, count }, instances)(),
      glDrawElements: (mode: number, count: number, type: number, indices: Pointer): void =>
        drawElements(mode, count, type, indices),
      glDrawElementsBaseVertex: (mode: number, count: number, type: number, indices: Pointer, base: number): void =>
        drawElements(mode, count, type, indices, base),
      glDrawElementsInstanced: (mode: number, count: number, type: number, indices: Pointer, instances: number): void =>
        drawElements(mode, count, type, indices, 0, instances),
      glDrawElementsInstancedBaseVertex: (
        mode: number,
        count: number,
        type: number,
        indices: Pointer,
        instances: number,
        base: number,
      ): void => drawElements(mode, count, type, indices, base, instances),
      glDrawRangeElements: (
        mode: number,
        start: number,
        end: number,
        count: number,
        type: number,
        indices: Pointer,
      ): void => drawRange(mode, start, end, count, type, indices, 0),
      glDrawRangeElementsBaseVertex: drawRange,
      glMultiDrawArrays(mode: number, firsts: Source, counts: Source, draws: number): void {
        checkWhole({ 'the number of draws': draws });
        const [first, count] = [numbersAt(firsts, 'i', draws), numbersAt(counts, 'i', draws)];
        drawAll(draws, (i) => ({ mode, first: first[i], count: count[i] }));
      },
      glMultiDrawElements: (
        mode: number,
        counts: Source,
        type: number,
        indices: ArrayLike<Pointer>,
        draws: number,
      ): void => drawSeveral(mode, counts, type, indices, draws),
      glMultiDrawElementsBaseVertex: drawSeveral,
      glArrayElement(element: number): void {
        const [{ feeds }, sink] = [arrays, lists.sink ?? immediate];
        checkWhole({ 'the element': element });
        for (const [, array] of feeds) checkReach(array, element);
        for (const [slot, array] of feeds) {
          array.read(element, value, 0);
          if (slot === POSITION) sink.vertex(value);
          else sink.set(slot, value);
        }
      },
    }),
  };
}
