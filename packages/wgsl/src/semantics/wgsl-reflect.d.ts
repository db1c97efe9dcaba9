// The package's main file does not load in Node, and its module file comes with no types.
declare module 'wgsl_reflect/wgsl_reflect.module.js' {
  export const WgslReflect: typeof import('wgsl_reflect').WgslReflect;
  export type ArrayInfo = import('wgsl_reflect').ArrayInfo;
  export type StructInfo = import('wgsl_reflect').StructInfo;
  export type TypeInfo = import('wgsl_reflect').TypeInfo;
}
