import * as GL from '../constants.js';

/** An array's capability, and its queries. */
export interface ArrayNames {
  readonly enabled: number;
  readonly pointer: number;
  readonly buffer: number;
  readonly stride: number;
  readonly type?: number;
  readonly size?: number;
}

/** The names of each kind of array. */
export const ARRAY_NAMES = {
  VERTEX: {
    enabled: GL.GL_VERTEX_ARRAY,
    pointer: GL.GL_VERTEX_ARRAY_POINTER,
    buffer: GL.GL_VERTEX_ARRAY_BUFFER_BINDING,
    stride: GL.GL_VERTEX_ARRAY_STRIDE,
    type: GL.GL_VERTEX_ARRAY_TYPE,
    size: GL.GL_VERTEX_ARRAY_SIZE,
  },
  NORMAL: {
    enabled: GL.GL_NORMAL_ARRAY,
    pointer: GL.GL_NORMAL_ARRAY_POINTER,
    buffer: GL.GL_NORMAL_ARRAY_BUFFER_BINDING,
    stride: GL.GL_NORMAL_ARRAY_STRIDE,
    type: GL.GL_NORMAL_ARRAY_TYPE,
  },
  COLOR: {
    enabled: GL.GL_COLOR_ARRAY,
    pointer: GL.GL_COLOR_ARRAY_POINTER,
    buffer: GL.GL_COLOR_ARRAY_BUFFER_BINDING,
    stride: GL.GL_COLOR_ARRAY_STRIDE,
    type: GL.GL_COLOR_ARRAY_TYPE,
    size: GL.GL_COLOR_ARRAY_SIZE,
  },
  SECONDARY_COLOR: {
    enabled: GL.GL_SECONDARY_COLOR_ARRAY,
    pointer: GL.GL_SECONDARY_COLOR_ARRAY_POINTER,
    buffer: GL.GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
    stride: GL.GL_SECONDARY_COLOR_ARRAY_STRIDE,
    type: GL.GL_SECONDARY_COLOR_ARRAY_TYPE,
    size: GL.GL_SECONDARY_COLOR_ARRAY_SIZE,
  },
  TEXTURE_COORD: {
    enabled: GL.GL_TEXTURE_COORD_ARRAY,
    pointer: GL.GL_TEXTURE_COORD_ARRAY_POINTER,
    buffer: GL.GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING,
    stride: GL.GL_TEXTURE_COORD_ARRAY_STRIDE,
    type: GL.GL_TEXTURE_COORD_ARRAY_TYPE,
    size: GL.GL_TEXTURE_COORD_ARRAY_SIZE,
  },
  FOG_COORD: {
    enabled: GL.GL_FOG_COORD_ARRAY,
    pointer: GL.GL_FOG_COORD_ARRAY_POINTER,
    buffer: GL.GL_FOG_COORD_ARRAY_BUFFER_BINDING,
    stride: GL.GL_FOG_COORD_ARRAY_STRIDE,
    type: GL.GL_FOG_COORD_ARRAY_TYPE,
  },
  EDGE_FLAG: {
    enabled: GL.GL_EDGE_FLAG_ARRAY,
    pointer: GL.GL_EDGE_FLAG_ARRAY_POINTER,
    buffer: GL.GL_EDGE_FLAG_ARRAY_BUFFER_BINDING,
    stride: GL.GL_EDGE_FLAG_ARRAY_STRIDE,
  },
  INDEX: {
    enabled: GL.GL_INDEX_ARRAY,
    pointer: GL.GL_INDEX_ARRAY_POINTER,
    buffer: GL.GL_INDEX_ARRAY_BUFFER_BINDING,
    stride: GL.GL_INDEX_ARRAY_STRIDE,
    type: GL.GL_INDEX_ARRAY_TYPE,
  },
} as const satisfies Record<string, ArrayNames>;
