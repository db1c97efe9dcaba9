/* Random immediate mode gives the same feedback whether it goes in runs or is handed over call by call. */
#include "check.h"

#define ROOM 2000000

static unsigned seed;
static int is_cut;

static int below(int limit) {
  seed = seed * 1103515245 + 12345;
  return (seed >> 8) % limit;
}

/* Any call that runs do not hold ends the run. */
static void cut(void) {
  if (is_cut) glIndexi(0);
}

static void set_something(void) {
  GLshort shorts[] = {below(32767), below(32767), below(32767)};
  int choice = below(8);
  if (choice == 0) glColor3ub(below(256), below(256), below(256));
  if (choice == 1) glColor4f(below(5) / 4.f, below(5) / 4.f, 1, below(5) / 4.f);
  if (choice == 2) glColor3sv(shorts);
  if (choice == 3) glNormal3b(below(255) - 127, 0, below(128));
  if (choice == 4) glTexCoord2d(below(9), below(9));
  if (choice == 5) glTexCoord3sv(shorts);
  if (choice == 6) glMultiTexCoord1f(GL_TEXTURE0, below(9));
  cut();
}

static void draw(int longest) {
  for (int primitives = longest > 100 ? 2 : 12, mode = 0; primitives; primitives--) {
    if (!below(2)) mode = below(GL_POLYGON + 1);
    if (!below(3)) set_something();
    glBegin(mode);
    cut();
    for (int vertices = longest > 100 ? longest : below(longest); vertices; vertices--) {
      GLint place[] = {1 + below(SIDE - 2), 1 + below(SIDE - 2)};
      if (longest > 100) glColor3f(below(2), 1, 0);
      else if (!below(4)) set_something();
      if (below(2)) glVertex2iv(place);
      else glVertex4f(2 * place[0], 2 * place[1], 0, 2);
    }
    glEnd();
  }
}

/* The feedback, and then the current values. */
static int record(int round, GLfloat *values) {
  seed = round;
  glColor3f(1, 1, 1), glNormal3f(0, 0, 1), glTexCoord1f(0);
  glFeedbackBuffer(ROOM, GL_3D_COLOR_TEXTURE, values);
  glRenderMode(GL_FEEDBACK);
  if (round % 3 == 0) glNewList(1, GL_COMPILE);
  draw(round < 8 ? 13001 : 9);
  if (round % 3 == 0) glEndList(), glCallList(1);
  int count = glRenderMode(GL_RENDER);
  glGetFloatv(GL_CURRENT_COLOR, values + count);
  glGetFloatv(GL_CURRENT_TEXTURE_COORDS, values + count + 4);
  glGetFloatv(GL_CURRENT_NORMAL, values + count + 8);
  return count + 11;
}

int main(void) {
  static GLfloat in_runs[ROOM], by_calls[ROOM];
  long total = 0;
  open_window();
  glEnable(GL_LIGHT0), glEnable(GL_COLOR_MATERIAL);
  for (int round = 0; round < 200; round++) {
    if (round == 100) glEnable(GL_LIGHTING);
    is_cut = 0;
    int count = record(round, in_runs);
    is_cut = 1;
    if (record(round, by_calls) != count || memcmp(in_runs, by_calls, 4 * count)) printf("round %d differs\n", round);
    total += count;
  }
  CHECK(total > 1000000);

  glBegin(GL_POINTS), glBegin(GL_POINTS), glEnd();
  CHECK(glGetError() == GL_INVALID_OPERATION);
  glEnd();
  CHECK(glGetError() == GL_INVALID_OPERATION);
  glBegin(99);
  CHECK(glGetError() == GL_INVALID_ENUM);
  return conclude();
}
