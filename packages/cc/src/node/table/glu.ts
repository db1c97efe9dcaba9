import { type Rows, times } from './rows.js';

/** GLU's calls. */
export const GLU: Rows = [
  ['uint -> text', 'glu{Error,Get}String'],
  ['text text -> ubyte', 'gluCheckExtension'],
  [times(4, 'double'), 'glu{Ortho2D,Perspective}'],
  [times(9, 'double'), 'gluLookAt'],
  [`${times(4, 'double')} few`, 'gluPickMatrix'],
  [`${times(3, 'double')} ${times(6, 'few')} -> int`, 'glu{,Un}Project'],
  [`${times(4, 'double')} few few few double double few few few few -> int`, 'gluUnProject4'],
  ['uint int int uint many int int uint many -> int', 'gluScaleImage'],
  ...[1, 2, 3].flatMap(
    (sides): Rows => [
      [`uint int ${times(sides, 'int')} uint uint many -> int`, `gluBuild${sides}DMipmaps`],
      [`uint int ${times(sides, 'int')} uint uint int int int many -> int`, `gluBuild${sides}DMipmapLevels`],
    ],
  ),
  ['-> object', 'gluNew{NurbsRenderer,Quadric,Tess}'],
  ['address', 'gluDelete{NurbsRenderer,Quadric,Tess}'],
  ['object uint address', 'glu{Nurbs,Quadric,Tess}Callback'],
  ['object', 'glu{Begin,End}{Curve,Polygon,Surface,Trim} gluTess{BeginContour,EndContour,EndPolygon}'],
  ['object uint', 'gluNextContour gluQuadric{DrawStyle,Normals,Orientation}'],
  ['object ubyte', 'gluQuadricTexture'],
  ['object double int int', 'gluSphere'],
  ['object double double double int int', 'gluCylinder'],
  ['object double double int int', 'gluDisk'],
  ['object double double int int double double', 'gluPartialDisk'],
  ['object address', 'gluTessBeginPolygon gluNurbsCallbackData{,EXT}'],
  ['object few address', 'gluTessVertex'],
  ['object double double double', 'gluTessNormal'],
  ['object uint double', 'gluTessProperty'],
  ['object uint float', 'gluNurbsProperty'],
  ['object uint few', 'gluGet{Nurbs,Tess}Property'],
  ['object few few few', 'gluLoadSamplingMatrices'],
  ['object int many int many int uint', 'gluNurbsCurve'],
  ['object int many int many int int many int int uint', 'gluNurbsSurface'],
  ['object int many int uint', 'gluPwlCurve'],
];
