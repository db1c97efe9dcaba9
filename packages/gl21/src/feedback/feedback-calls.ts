import { check } from '@triptych/core/internal';
import { failEnum, isCount } from '../calls/arguments.js';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { checkLength } from '../vertices/number-types.js';
import { FEEDBACK_TYPES, type FeedbackBuffer } from './feedback.js';

/** Where the values go: a plain array grows to fit, and a view is memory. */
function floatsOf(buffer: number[] | ArrayBufferView, size: number): FeedbackBuffer {
  if (Array.isArray(buffer)) return buffer;
  if (!ArrayBuffer.isView(buffer) || buffer.byteOffset % 4 !== 0 || buffer instanceof Float64Array) {
    check.reject(buffer, 'the feedback buffer', 'an array, a Float32Array, or bytes that start at a multiple of 4');
  }
  checkLength(Math.floor(buffer.byteLength / 4), size);
  return buffer instanceof Float32Array ? buffer : new Float32Array(buffer.buffer, buffer.byteOffset, size);
}

/** The calls of feedback mode. */
export function feedbackCalls(context: Context) {
  const { feedback, selection } = context;
  return {
    compiled: {
      glPassThrough(value: number): void {
        if (selection.mode === GL.GL_FEEDBACK) feedback.write([GL.GL_PASS_THROUGH_TOKEN, value]);
      },
    },
    immediate: {
      glFeedbackBuffer(size: number, type: number, buffer: number[] | ArrayBufferView): void {
        if (selection.mode === GL.GL_FEEDBACK) {
          context.fail(GL.GL_INVALID_OPERATION, 'the buffer cannot change in feedback mode');
        } else if (!FEEDBACK_TYPES[type]) failEnum(context, type, 'type of feedback');
        else if (isCount(context, 'the size', size))
          Object.assign(feedback, { buffer: floatsOf(buffer, size), size, type });
      },
    },
  };
}
