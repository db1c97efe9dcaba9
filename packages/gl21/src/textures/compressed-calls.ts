// S3TC images. They are decoded when they are given, so that every device samples the same texels.
import {
  type BlockDecoder,
  decodeBlocks,
  decodeDxt1,
  decodeDxt3,
  decodeDxt5,
  type Pixels,
} from '@triptych/core/internal';
import * as GL from '../constants.js';
import type { Context } from '../context.js';
import { checkWhole, invalidEnum, invalidOperation, invalidValue } from '../faults.js';
import { checked, unpackAndRun } from '../guards.js';
import { type ImagePointer, shapeOf, sourceImage } from '../images/client-image.js';
import { pixelFormatOf } from '../images/formats.js';
import { type ImageDestination, writerOf } from '../images/pack.js';
import { acceptedShape, checkTarget, levelOf } from './image-calls.js';
import type { Level } from './level.js';
import { initialLayout } from './pixel-store.js';
import { placeIn } from './shapes.js';

const CODECS: Readonly<Record<number, readonly [blockBytes: number, BlockDecoder]>> = {
  [GL.GL_COMPRESSED_RGB_S3TC_DXT1_EXT]: [8, decodeDxt1],
  [GL.GL_COMPRESSED_RGBA_S3TC_DXT1_EXT]: [8, decodeDxt1],
  [GL.GL_COMPRESSED_RGBA_S3TC_DXT3_EXT]: [16, decodeDxt3],
  [GL.GL_COMPRESSED_RGBA_S3TC_DXT5_EXT]: [16, decodeDxt5],
};

/** The formats that an image can be given in. */
export const COMPRESSED_FORMATS: readonly number[] = /* @__PURE__ */ Object.keys(CODECS).map(Number);

const runOf = (length: number) => shapeOf(length, 1, pixelFormatOf(GL.GL_RED, GL.GL_UNSIGNED_BYTE), initialLayout());

function decoded(blocks: Uint8Array, format: number, width: number, height: number): Pixels {
  const picture = { width, height, data: new Uint8Array(4 * width * height) };
  decodeBlocks(blocks, picture, ...CODECS[format]);
  return picture;
}

/** glCompressedTexImage, glCompressedTexSubImage and glGetCompressedTexImage. */
export function compressedCalls(context: Context) {
  const { textures } = context;

  function blocksOf(format: number, width: number, height: number, size: number, data: ImagePointer): Uint8Array {
    const [blockBytes] = CODECS[format] ?? invalidEnum('compressed format', format);
    checkWhole({ width, height });
    const needed = blockBytes * Math.ceil(width / 4) * Math.ceil(height / 4);
    if (size !== needed) invalidValue(`the size is ${size}; ${width} by ${height} in this format has ${needed} bytes`);
    return sourceImage(context, runOf(size), data)?.bytes.slice(0, size) ?? new Uint8Array(size);
  }

  /** No format has blocks of one dimension or of three. */
  const refusing = (target: number, ..._rest: unknown[]): void => invalidEnum('target of a compressed image', target);

  return {
    raw: {
      glCompressedTexImage2D: (
        target: number,
        level: number,
        format: number,
        width: number,
        height: number,
        border: number,
        size: number,
        data: ImagePointer,
      ): void =>
        unpackAndRun(context, 'glCompressedTexImage2D', () => {
          if (border) invalidValue('a compressed image has no border');
          if (!CODECS[format] || target === GL.GL_TEXTURE_1D_ARRAY) invalidEnum('compressed format', format);
          const shape = acceptedShape(context, checkTarget(target, 2), level, format, [width, height, 1], 0);
          const blocks = blocksOf(format, width, height, size, data);
          return () => {
            const image = textures.imageOf(target);
            image.define(level, shape, [decoded(blocks, format, width, height)]);
            (image.object.levelAt(level, image.face) as Level).blocks = blocks.slice();
          };
        }),
      glCompressedTexSubImage2D: (
        target: number,
        index: number,
        x: number,
        y: number,
        width: number,
        height: number,
        format: number,
        size: number,
        data: ImagePointer,
      ): void =>
        unpackAndRun(context, 'glCompressedTexSubImage2D', () => {
          checkTarget(target, 2);
          const blocks = blocksOf(format, width, height, size, data);
          return () => {
            const image = textures.imageOf(target);
            const level = levelOf(image, index, 0, 1);
            const place = placeIn(level, { x, y, width, height });
            const isWhole = (start: number, length: number, side: number) =>
              start % 4 === 0 && (length % 4 === 0 || start + length === side);
            if (
              level.internalFormat !== format ||
              !isWhole(x, width, level.width) ||
              !isWhole(y, height, level.height)
            ) {
              invalidOperation("the image must be whole blocks, in the level's own format");
            }
            const [[blockBytes], rows] = [CODECS[format], Math.ceil(height / 4)];
            for (let row = 0; row < rows; row++) {
              const start = blockBytes * ((y / 4 + row) * Math.ceil(level.width / 4) + x / 4);
              level.blocks?.set(blocks.subarray((row * size) / rows, ((row + 1) * size) / rows), start);
            }
            if (size) image.object.chain(image.face).write(index, decoded(blocks, format, width, height), ...place);
          };
        }),
    },
    immediate: checked(context, {
      glCompressedTexImage1D: refusing,
      glCompressedTexImage3D: refusing,
      glCompressedTexSubImage1D: refusing,
      glCompressedTexSubImage3D: refusing,
      glGetCompressedTexImage(target: number, level: number, destination: ImageDestination): void {
        const { object, face } = textures.imageOf(target);
        const blocks = object.levelAt(level, face)?.blocks ?? invalidOperation('the level was not given compressed');
        writerOf(context, runOf(blocks.length), destination)(({ bytes }) => bytes.set(blocks));
      },
    }),
  };
}
