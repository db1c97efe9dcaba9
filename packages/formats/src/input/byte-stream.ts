import type { InputFile } from './file.js';

/** Bytes that are taken in order. Each call fills all of `target`, or refuses the file. */
export type ByteStream = (target: Uint8Array) => Promise<void>;

/** A file from `offset` on. */
export function fileStream(file: InputFile, offset: number): ByteStream {
  let at = offset;
  return (target) => {
    at += target.length;
    return file.read(target, at - target.length);
  };
}

/** Stretches of a file, one after another. `next` gives the offset and the length of each. */
export function stretchStream(file: InputFile, next: () => readonly [offset: number, length: number]): ByteStream {
  let [at, left] = [0, 0];
  return async (target) => {
    for (let done = 0; done < target.length; ) {
      if (!left) [at, left] = next();
      const part = target.subarray(done, done + left);
      await file.read(part, at);
      [at, left, done] = [at + part.length, left - part.length, done + part.length];
    }
  };
}

/** The chunks that `next` makes, given how many bytes are wanted at once. It may reuse a chunk's memory. */
export function chunkStream(next: (wanted: number) => Promise<Uint8Array>): ByteStream {
  let chunk: Uint8Array = new Uint8Array(0);
  return async (target) => {
    for (let done = 0; done < target.length; ) {
      if (!chunk.length) chunk = await next(target.length - done);
      const part = chunk.subarray(0, target.length - done);
      target.set(part, done);
      done += part.length;
      chunk = chunk.subarray(part.length);
    }
  };
}
