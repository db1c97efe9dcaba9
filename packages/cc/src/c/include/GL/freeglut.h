/* Emscripten has GLUT's header, but not those of freeglut's additions. */
#include <GL/freeglut_std.h>
#include <GL/freeglut_ext.h>
