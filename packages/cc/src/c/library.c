/* OpenGL, GLU, GLUT, GLEW and GLFW for Emscripten. It includes none of their headers, whose versions differ. */
#include "bridge.h"
#include "runs.h"

/* A program may have a function or a variable of the same name. */
#define REPLACEABLE __attribute__((weak))

typedef struct {
  const char *name;
  void *address;
} Procedure;

#include "wrappers.h"

REPLACEABLE void *triptychGetProcAddress(const char *name) {
  for (size_t i = 0; name && i < sizeof PROCEDURES / sizeof *PROCEDURES; i++) {
    if (!strcmp(PROCEDURES[i].name, name)) return PROCEDURES[i].address;
  }
  return NULL;
}

REPLACEABLE void *glutGetProcAddress(const char *name) __attribute__((alias("triptychGetProcAddress")));
REPLACEABLE void *glfwGetProcAddress(const char *name) __attribute__((alias("triptychGetProcAddress")));

REPLACEABLE void glutMainLoop(void) {
  if (triptychGlutLoop()) exit(0);
}

REPLACEABLE uint8_t glewExperimental;

/* A font is the address of one of these, which hold the numbers that GLUT gives its fonts on Windows. */
REPLACEABLE uintptr_t glutStrokeRoman = 0, glutStrokeMonoRoman = 1;
REPLACEABLE uintptr_t glutBitmap9By15 = 2, glutBitmap8By13 = 3, glutBitmapTimesRoman10 = 4, glutBitmapTimesRoman24 = 5;
REPLACEABLE uintptr_t glutBitmapHelvetica10 = 6, glutBitmapHelvetica12 = 7, glutBitmapHelvetica18 = 8;
