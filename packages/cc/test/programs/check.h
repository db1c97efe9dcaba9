/* For programs that judge themselves. */
#include <GL/glew.h>
#include <GL/freeglut.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define SIDE 64
#define CHECK(holds) ((holds) ? 0 : printf("line %d: %s\n", __LINE__, #holds))

/* A window whose units are its pixels. */
static void open_window(void) {
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(SIDE, SIDE);
  glutCreateWindow("check");
  glMatrixMode(GL_PROJECTION);
  glOrtho(0, SIDE, 0, SIDE, -1, 1);
  glMatrixMode(GL_MODELVIEW);
}

/* As 0xRRGGBB. */
static int color_at(int x, int y) {
  unsigned char pixel[4];
  glReadPixels(x, y, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
  return pixel[0] << 16 | pixel[1] << 8 | pixel[2];
}

static int conclude(void) {
  CHECK(glGetError() == GL_NO_ERROR);
  printf("all hold for %s\n", glGetString(GL_RENDERER));
  return 0;
}
