/* GLEW's interface. Functions are linked directly, and a variable such as GLEW_VERSION_2_0 asks the current context. */
#ifndef __glew_h__
#define __glew_h__
#define __GLEW_H__

#ifndef GL_GLEXT_PROTOTYPES
#define GL_GLEXT_PROTOTYPES 1
#endif
#undef GL_GLEXT_LEGACY
#include <GL/gl.h>
#ifndef GLEW_NO_GLU
#include <GL/glu.h>
#endif
#include <GL/glew_variables.h>

#define GLEW_OK 0
#define GLEW_NO_ERROR 0
#define GLEW_ERROR_NO_GL_VERSION 1
#define GLEW_ERROR_GL_VERSION_10_ONLY 2
#define GLEW_ERROR_GLX_VERSION_11_ONLY 3
#define GLEW_ERROR_NO_GLX_DISPLAY 4

#define GLEW_VERSION 1
#define GLEW_VERSION_MAJOR 2
#define GLEW_VERSION_MINOR 3
#define GLEW_VERSION_MICRO 4

#ifdef __cplusplus
extern "C" {
#endif

extern GLboolean glewExperimental;

GLenum glewInit(void);
GLboolean glewIsSupported(const char *names);
GLboolean glewGetExtension(const char *name);
const GLubyte *glewGetErrorString(GLenum error);
const GLubyte *glewGetString(GLenum name);
#define glewIsExtensionSupported glewIsSupported

#ifdef __cplusplus
}
#endif
#endif
