import { check } from '@triptych/core/internal';
import { isCount, isOneOf } from '../calls/arguments.js';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { checkLength } from '../vertices/number-types.js';
import { MAX_NAME_STACK_DEPTH, type SelectBuffer } from './selection.js';

/** Where the words go: a plain array grows to fit, and a view is memory. */
function wordsOf(buffer: number[] | ArrayBufferView, size: number): SelectBuffer {
  if (Array.isArray(buffer)) return buffer;
  if (!ArrayBuffer.isView(buffer) || buffer.byteOffset % 4 !== 0) {
    check.reject(buffer, 'the selection buffer', 'an array, or a typed array that starts at a multiple of 4 bytes');
  }
  checkLength(Math.floor(buffer.byteLength / 4), size);
  return buffer instanceof Uint32Array ? buffer : new Uint32Array(buffer.buffer, buffer.byteOffset, size);
}

/** glRenderMode, and the calls of selection mode. */
export function selectionCalls(context: Context) {
  const { selection, feedback } = context;
  const { names } = selection;
  const invalid = (reason: string) => context.fail(GL.GL_INVALID_OPERATION, reason);

  /** The name stack is left alone outside selection mode. */
  const naming = (change: (name: number) => void) => (name: number) => {
    if (selection.mode !== GL.GL_SELECT) return;
    selection.writeRecord();
    change(name >>> 0);
  };

  return {
    compiled: {
      glInitNames: naming(() => names.splice(0)) as () => void,
      glPushName: naming((name) => {
        if (names.length < MAX_NAME_STACK_DEPTH) names.push(name);
        else context.fail(GL.GL_STACK_OVERFLOW, `the name stack holds ${MAX_NAME_STACK_DEPTH} names`);
      }),
      glPopName: naming(() => {
        if (names.pop() === undefined) context.fail(GL.GL_STACK_UNDERFLOW, 'the name stack is empty');
      }) as () => void,
      glLoadName(name: number): void {
        if (selection.mode !== GL.GL_SELECT) return;
        if (names.length > 0) {
          selection.writeRecord();
          names[names.length - 1] = name >>> 0;
        } else invalid('the name stack is empty; call glPushName first');
      },
    },
    immediate: {
      glSelectBuffer(size: number, buffer: number[] | ArrayBufferView): void {
        if (selection.mode === GL.GL_SELECT) invalid('the buffer cannot change in selection mode');
        else if (isCount(context, 'the size', size))
          Object.assign(selection, { buffer: wordsOf(buffer, size), bufferSize: size });
      },
      glRenderMode(mode: number): number {
        if (!isOneOf(context, mode, [GL.GL_RENDER, GL.GL_SELECT, GL.GL_FEEDBACK], 'render mode')) return 0;
        if (mode === GL.GL_FEEDBACK && !feedback.buffer) invalid('feedback mode needs glFeedbackBuffer first');
        else if (mode === GL.GL_SELECT && !selection.buffer) invalid('selection mode needs glSelectBuffer first');
        else {
          const wasFeeding = selection.mode === GL.GL_FEEDBACK;
          const records = selection.switchTo(mode);
          return wasFeeding ? feedback.finish() : records;
        }
        return 0;
      },
    },
  };
}
