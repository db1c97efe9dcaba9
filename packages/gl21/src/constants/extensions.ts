// The constants of extensions that no version of OpenGL up to 3.3 took in.

export const GL_COMPRESSED_RGB_S3TC_DXT1_EXT = 0x83f0;
export const GL_COMPRESSED_RGBA_S3TC_DXT1_EXT = 0x83f1;
export const GL_COMPRESSED_RGBA_S3TC_DXT3_EXT = 0x83f2;
export const GL_COMPRESSED_RGBA_S3TC_DXT5_EXT = 0x83f3;
export const GL_ABGR_EXT = 0x8000;
export const GL_REPLACE_EXT = 0x8062;
export const GL_ALPHA32F_ARB = 0x8816;
export const GL_INTENSITY32F_ARB = 0x8817;
export const GL_LUMINANCE32F_ARB = 0x8818;
export const GL_LUMINANCE_ALPHA32F_ARB = 0x8819;
export const GL_ALPHA16F_ARB = 0x881c;
export const GL_INTENSITY16F_ARB = 0x881d;
export const GL_LUMINANCE16F_ARB = 0x881e;
export const GL_LUMINANCE_ALPHA16F_ARB = 0x881f;
export const GL_TEXTURE_MAX_ANISOTROPY_EXT = 0x84fe;
export const GL_MAX_TEXTURE_MAX_ANISOTROPY_EXT = 0x84ff;
