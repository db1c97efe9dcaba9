// What a binding for C needs of a `gl`, beyond OpenGL's own calls.
import { contextOf } from './assemble.js';
import { GL_FRONT } from './constants.js';
import type { GL21 } from './create-gl21.js';
import { gluCalls } from './glu/calls.js';
import { POSITION, Slot } from './vertices/slots.js';

/** Whole primitives of one mode. A normal has three floats, and the rest have four. What is left out is current. */
export interface Run {
  readonly mode: number;
  /** The vertex before which each primitive ends. */
  readonly ends: readonly number[];
  readonly positions: Float32Array;
  readonly normals?: Float32Array;
  readonly colors?: Float32Array;
  readonly texCoords?: Float32Array;
}

/** The inside of a `gl`. */
export interface Inside {
  /** The version that it reports. */
  readonly version: '2.1' | '3.3';
  /** As glBegin, the vertices and glEnd would for each primitive, but the current values stay. */
  draw(run: Run): void;
  /** Whether a buffer is bound to a target, so that pointers are offsets. */
  isBound(target: number): boolean;
  /** The window's draw buffer, whatever framebuffer is bound. */
  drawBuffer(): number;
  /** Makes it answer as a context with only a front buffer does. */
  showAsSingleBuffered(): void;
  /** Records an error for glGetError. */
  fail(code: number, reason: string): void;
  /** Tells a listener the reason for each error. */
  onError(listener: (reason: string) => void): void;
  /** Sends what has been drawn, and does not show it. */
  submit(): void;
  /** Frees what it has on the GPU. The renderer lives on. */
  dispose(): void;
}

/** The inside of a `gl` that `createGL21` gave. */
export function insideOf(gl: GL21): Inside {
  const { context, errors } = contextOf(gl);
  const { lists, immediate, buffers, state } = context;
  return {
    version: context.version,
    draw({ mode, ends, positions, normals, colors, texCoords }) {
      const count = ends[ends.length - 1];
      const channels: Record<number, Float32Array | undefined> = {
        [POSITION]: positions,
        [Slot.normal]: normals,
        [Slot.color]: colors,
        [Slot.texCoord]: texCoords,
      };
      const slots = (+!!normals << Slot.normal) | (+!!colors << Slot.color) | (+!!texCoords << Slot.texCoord);
      const read = (slot: number, to: Float32Array, at: number) =>
        to.set((channels[slot] as Float32Array).subarray(0, count * (slot === Slot.normal ? 3 : 4)), at);
      (lists.sink ?? immediate).append(mode, { count, slots, ends, order: null, read });
    },
    isBound: (target) => !!buffers.bound.get(target),
    drawBuffer: () => state.color.drawBuffer,
    showAsSingleBuffered() {
      context.isDoubleBuffered = false;
      gl.glDrawBuffer(GL_FRONT);
      gl.glReadBuffer(GL_FRONT);
    },
    fail: context.fail,
    onError(listener) {
      errors.listener = listener;
    },
    submit: context.submit,
    dispose() {
      if (context.renderer.device.state === 'disposed') return;
      const { occlusion, textures, framebuffers, accumulation, drawer } = context;
      context.submit();
      occlusion.settle();
      for (const part of [textures, framebuffers, accumulation, drawer]) part.dispose();
    },
  };
}

/** What stands for a `gl` while none is current. GLU's own work is done; any other call only tells `onCall` its name. */
export function withoutContext(onCall: (name: string) => void): GL21 {
  const standIn = (own: Readonly<Record<string, unknown>>) =>
    new Proxy(own, { get: (_, name: string) => own[name] ?? (() => onCall(name)) }) as GL21;
  return standIn(gluCalls(standIn({})));
}
