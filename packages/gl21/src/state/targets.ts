import * as GL from '../constants.js';

/** A target of textures. */
export interface TargetNames {
  /** As the names of GLSL's samplers have it. */
  readonly shape: '1D' | '2D' | '3D' | 'Cube' | '2DRect' | '1DArray' | '2DArray';
  readonly proxy: number;
  /** The query for what is bound to it. */
  readonly binding: number;
}

/** Every target. */
export const TARGETS: Readonly<Record<number, TargetNames>> = {
  [GL.GL_TEXTURE_1D]: { shape: '1D', proxy: GL.GL_PROXY_TEXTURE_1D, binding: GL.GL_TEXTURE_BINDING_1D },
  [GL.GL_TEXTURE_2D]: { shape: '2D', proxy: GL.GL_PROXY_TEXTURE_2D, binding: GL.GL_TEXTURE_BINDING_2D },
  [GL.GL_TEXTURE_3D]: { shape: '3D', proxy: GL.GL_PROXY_TEXTURE_3D, binding: GL.GL_TEXTURE_BINDING_3D },
  [GL.GL_TEXTURE_CUBE_MAP]: {
    shape: 'Cube',
    proxy: GL.GL_PROXY_TEXTURE_CUBE_MAP,
    binding: GL.GL_TEXTURE_BINDING_CUBE_MAP,
  },
  [GL.GL_TEXTURE_RECTANGLE]: {
    shape: '2DRect',
    proxy: GL.GL_PROXY_TEXTURE_RECTANGLE,
    binding: GL.GL_TEXTURE_BINDING_RECTANGLE,
  },
  [GL.GL_TEXTURE_1D_ARRAY]: {
    shape: '1DArray',
    proxy: GL.GL_PROXY_TEXTURE_1D_ARRAY,
    binding: GL.GL_TEXTURE_BINDING_1D_ARRAY,
  },
  [GL.GL_TEXTURE_2D_ARRAY]: {
    shape: '2DArray',
    proxy: GL.GL_PROXY_TEXTURE_2D_ARRAY,
    binding: GL.GL_TEXTURE_BINDING_2D_ARRAY,
  },
};

/** The targets that the fixed function can enable. Of several, it applies the first. */
export const FIXED_TARGETS: readonly number[] = [
  GL.GL_TEXTURE_CUBE_MAP,
  GL.GL_TEXTURE_3D,
  GL.GL_TEXTURE_RECTANGLE,
  GL.GL_TEXTURE_2D,
  GL.GL_TEXTURE_1D,
];

/** The number of the face of a cube map that a value names. Undefined if it names none. */
export function faceOf(target: number): number | undefined {
  const face = target - GL.GL_TEXTURE_CUBE_MAP_POSITIVE_X;
  return face >= 0 && face < 6 ? face : undefined;
}

/** The target of the texture that a face is of. Any other value stays as it is. */
export const ownerOf = (target: number): number => (faceOf(target) === undefined ? target : GL.GL_TEXTURE_CUBE_MAP);

/** The first target for which `test` holds. */
export function targetWhere(test: (names: TargetNames) => boolean): number | undefined {
  return Object.keys(TARGETS)
    .map(Number)
    .find((target) => test(TARGETS[target]));
}
