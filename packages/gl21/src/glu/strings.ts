import * as GL from '../constants.js';

const ERRORS: Readonly<Record<number, string>> = {
  [GL.GL_NO_ERROR]: 'no error',
  [GL.GL_INVALID_ENUM]: 'invalid enumerant',
  [GL.GL_INVALID_VALUE]: 'invalid value',
  [GL.GL_INVALID_OPERATION]: 'invalid operation',
  [GL.GL_STACK_OVERFLOW]: 'stack overflow',
  [GL.GL_STACK_UNDERFLOW]: 'stack underflow',
  [GL.GL_OUT_OF_MEMORY]: 'out of memory',
  [GL.GL_INVALID_FRAMEBUFFER_OPERATION]: 'invalid framebuffer operation',
  [GL.GLU_INVALID_ENUM]: 'invalid enumerant',
  [GL.GLU_INVALID_VALUE]: 'invalid value',
  [GL.GLU_OUT_OF_MEMORY]: 'out of memory',
  [GL.GLU_INCOMPATIBLE_GL_VERSION]: 'incompatible gl version',
  [GL.GLU_INVALID_OPERATION]: 'invalid operation',
  [GL.GLU_TESS_MISSING_BEGIN_POLYGON]: 'gluTessBeginPolygon is missing',
  [GL.GLU_TESS_MISSING_BEGIN_CONTOUR]: 'gluTessBeginContour is missing',
  [GL.GLU_TESS_MISSING_END_POLYGON]: 'gluTessEndPolygon is missing',
  [GL.GLU_TESS_MISSING_END_CONTOUR]: 'gluTessEndContour is missing',
  [GL.GLU_TESS_COORD_TOO_LARGE]: 'a coordinate is too large, or is not a number',
  [GL.GLU_TESS_NEED_COMBINE_CALLBACK]: 'edges cross, and no combine callback gave a vertex for that',
  [GL.GLU_NURBS_ERROR1]: 'the order is not supported',
  [GL.GLU_NURBS_ERROR2]: 'there are too few knots',
  [GL.GLU_NURBS_ERROR3]: 'the range of the knots is empty',
  [GL.GLU_NURBS_ERROR4]: 'the knots decrease',
  [GL.GLU_NURBS_ERROR5]: 'a knot is repeated more often than the order',
  [GL.GLU_NURBS_ERROR6]: 'gluEndCurve is missing',
  [GL.GLU_NURBS_ERROR7]: 'gluBeginCurve is missing',
  [GL.GLU_NURBS_ERROR8]: 'no map gives the vertices',
  [GL.GLU_NURBS_ERROR11]: 'a trim curve needs gluBeginTrim',
  [GL.GLU_NURBS_ERROR12]: 'a trim curve has another type than GLU_MAP1_TRIM_2 or GLU_MAP1_TRIM_3',
  [GL.GLU_NURBS_ERROR15]: 'gluBeginTrim needs gluBeginSurface',
  [GL.GLU_NURBS_ERROR16]: 'gluEndTrim is missing',
  [GL.GLU_NURBS_ERROR17]: 'gluBeginTrim is missing',
  [GL.GLU_NURBS_ERROR26]: 'the property or its value is unknown',
  [GL.GLU_NURBS_ERROR27]: 'gluEndSurface is missing',
  [GL.GLU_NURBS_ERROR28]: 'gluBeginSurface is missing',
  [GL.GLU_NURBS_ERROR31]: 'the curves of a trim loop do not join',
  [GL.GLU_NURBS_ERROR33]: 'a count is negative',
  [GL.GLU_NURBS_ERROR34]: 'a stride is too small',
  [GL.GLU_NURBS_ERROR35]: 'the type of map is unknown',
};

const STRINGS: Readonly<Record<number, string>> = {
  [GL.GLU_VERSION]: '1.3',
  [GL.GLU_EXTENSIONS]: 'GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess',
};

/** GLU's calls that give or take text. */
export const stringCalls = {
  gluErrorString: (code: number): string | null => ERRORS[code] ?? null,
  gluGetString: (name: number): string | null => STRINGS[name] ?? null,
  gluCheckExtension: (name: string, extensions: string | null): boolean =>
    !!name && !!extensions?.split(' ').includes(name),
};
