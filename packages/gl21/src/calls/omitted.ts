import { refuse } from '@triptych/core/internal';
import type { Calls } from '../family.js';

/** The calls of OpenGL 2.1 that are left out, by feature. Braces hold alternatives, as in a shell. */
export const OMITTED: Readonly<Record<string, readonly string[]>> = {
  'GLSL programs': [
    'gl{Create,Delete,Is}{Program,Shader}',
    'gl{Attach,Detach,Compile}Shader',
    'gl{Link,Validate}Program',
    'gl{,Get}ShaderSource',
    'glGet{Program,Shader}{iv,InfoLog}',
    'glGetAttachedShaders',
    'glGetActive{Attrib,Uniform}',
    'gl{BindAttrib,GetAttrib,GetUniform}Location',
    'glUniform{1,2,3,4}{f,i}{,v}',
    'glUniformMatrix{2,3,4,2x3,2x4,3x2,3x4,4x2,4x3}fv',
    'glGetUniform{f,i}v',
    'glDrawBuffers',
  ],
  'generic vertex attributes': [
    'glVertexAttrib{1,2,3,4}{s,f,d}{,v}',
    'glVertexAttrib4{b,i,ub,us,ui,Nb,Ns,Ni,Nub,Nus,Nui}v',
    'glVertexAttrib{4Nub,Pointer}',
    'gl{Enable,Disable}VertexAttribArray',
    'glGetVertexAttrib{d,f,i,Pointer}v',
  ],
  'the accumulation buffer': ['glAccum'],
  'feedback mode': ['glFeedbackBuffer'],
  '3D textures': ['glTex{,Sub}Image3D', 'glCopyTexSubImage3D'],
  'compressed textures': ['glCompressedTex{,Sub}Image{1,2,3}D', 'glGetCompressedTexImage'],
  'pixel maps': ['gl{,Get}PixelMap{f,ui,us}v'],
  'the imaging subset': [
    'gl{,Copy}Color{,Sub}Table',
    'glGetColorTable',
    'gl{,Get}{ColorTable,Convolution}Parameter{f,i}v',
    'glConvolutionParameter{f,i}',
    'gl{,Copy}ConvolutionFilter{1,2}D',
    'glSeparableFilter2D',
    'glGet{Convolution,Separable}Filter',
    'gl{,Get,Reset}{Histogram,Minmax}',
    'glGet{Histogram,Minmax}Parameter{f,i}v',
  ],
  'occlusion queries': ['gl{Gen,Delete}Queries', 'gl{Begin,End,Is}Query', 'glGetQuery{,Object,Objectu}iv'],
  'GLU quadrics': [
    'glu{New,Delete}Quadric',
    'gluQuadric{Callback,DrawStyle,Normals,Orientation,Texture}',
    'glu{Cylinder,Disk,PartialDisk,Sphere}',
  ],
  'GLU tessellation': [
    'glu{New,Delete}Tess',
    'gluTess{Begin,End}{Contour,Polygon}',
    'gluTess{Callback,Normal,Property,Vertex}',
    'glu{BeginPolygon,EndPolygon,NextContour,GetTessProperty}',
  ],
  'GLU NURBS': [
    'glu{New,Delete}NurbsRenderer',
    'glu{Begin,End}{Curve,Surface,Trim}',
    'gluNurbs{Callback,CallbackData,Curve,Property,Surface}',
    'glu{GetNurbsProperty,LoadSamplingMatrices,PwlCurve}',
  ],
  'other GLU utilities': [
    'gluBuild{1,2,3}DMipmapLevels',
    'glu{Build3DMipmaps,ScaleImage,UnProject4,CheckExtension,GetString}',
  ],
};

/** The names that a pattern stands for. */
export function expand(pattern: string): string[] {
  const [braces, choices = ''] = /\{(.*?)\}/.exec(pattern) ?? [];
  return braces ? choices.split(',').flatMap((choice) => expand(pattern.replace(braces, choice))) : [pattern];
}

/** For each call that is left out, a function that says so. */
export function omittedCalls(): Calls {
  const calls: Calls = {};
  for (const [feature, patterns] of Object.entries(OMITTED)) {
    for (const name of patterns.flatMap(expand)) {
      calls[name] = () => refuse('unsupported', `${name} is not supported: triptych/gl21 leaves out ${feature}`);
    }
  }
  return calls;
}
