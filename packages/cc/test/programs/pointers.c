/* Pointers that are wrong, that outlive their calls, or that lead to more pointers. */
#include "check.h"
#include <emscripten/heap.h>

static const GLfloat SQUARE[] = {0, 0, SIDE, 0, SIDE, SIDE, 0, SIDE};

static void grow_heap(void) {
  static void *volatile kept;
  size_t before = emscripten_get_heap_size();
  kept = malloc(before);
  CHECK(emscripten_get_heap_size() > before);
}

static void wrong_pointers(void) {
  char *end = (char *)emscripten_get_heap_size();
  GLuint far = 1 << 30;
  glClear(GL_COLOR_BUFFER_BIT);
  glVertexPointer(2, GL_FLOAT, 0, end - 16);
  glDrawArrays(GL_QUADS, 0, 4);
  CHECK(glGetError() == GL_INVALID_OPERATION);
  glVertexPointer(2, GL_FLOAT, 0, SQUARE);
  glDrawArrays(GL_QUADS, 0, 1 << 30);
  CHECK(glGetError() == GL_INVALID_OPERATION);
  glDrawElements(GL_POINTS, 1, GL_UNSIGNED_INT, &far);
  CHECK(glGetError() == GL_INVALID_OPERATION);
  glDrawPixels(SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, end - 100);
  CHECK(glGetError() == GL_INVALID_OPERATION);
  glReadPixels(0, 0, SIDE, SIDE, GL_RGBA, GL_UNSIGNED_BYTE, end + 100);
  CHECK(glGetError() == GL_INVALID_OPERATION);
  glBegin(GL_POINTS), glVertex3fv((GLfloat *)(end - 8)), glEnd();
  CHECK(glGetError() == GL_INVALID_OPERATION);
  glLoadMatrixd(NULL);
  CHECK(glGetError() == GL_INVALID_VALUE);
  glSelectBuffer(100, (GLuint *)(end - 8));
  CHECK(glGetError() == GL_INVALID_OPERATION);
  gluSphere((GLUquadric *)&far, 9, 9, 9);
  CHECK(glGetError() == GL_INVALID_VALUE);
  CHECK(color_at(0, 0) == 0 && color_at(30, 30) == 0);
}

static void lasting_pointers(void) {
  GLuint hits[5] = {0, 0, 0, 0, 77};
  void *pointer;
  const GLubyte *vendor = glGetString(GL_VENDOR);
  glSelectBuffer(4, hits);
  glRenderMode(GL_SELECT);
  glPushName(0xfffffff0);
  grow_heap();
  glDrawArrays(GL_QUADS, 0, 4);
  CHECK(glRenderMode(GL_RENDER) == 1 && hits[0] == 1 && hits[3] == 0xfffffff0 && hits[4] == 77);
  CHECK((glGetPointerv(GL_VERTEX_ARRAY_POINTER, &pointer), pointer == SQUARE));
  CHECK((glGetPointerv(GL_SELECTION_BUFFER_POINTER, &pointer), pointer == hits));
  CHECK(vendor == glGetString(GL_VENDOR) && !strcmp((char *)vendor, "Triptych"));

  glBindBufferARB(GL_ARRAY_BUFFER, 1);
  glBufferData(GL_ARRAY_BUFFER, 8 + sizeof SQUARE, NULL, GL_STATIC_DRAW);
  void *mapped = glMapBufferRange(GL_ARRAY_BUFFER, 8, sizeof SQUARE, GL_MAP_WRITE_BIT);
  grow_heap();
  memcpy(mapped, SQUARE, sizeof SQUARE);
  CHECK((glGetBufferPointerv(GL_ARRAY_BUFFER, GL_BUFFER_MAP_POINTER, &pointer), pointer == mapped));
  CHECK(glUnmapBuffer(GL_ARRAY_BUFFER));
  glVertexPointer(2, GL_FLOAT, 0, (void *)8);
  glColor3f(1, 0, 0);
  glMultiDrawElements(GL_TRIANGLES, (GLsizei[]){3}, GL_UNSIGNED_BYTE, (const void *[]){(GLubyte[]){0, 1, 2}}, 1);
  CHECK(color_at(50, 10) == 0xff0000 && color_at(10, 50) == 0);
}

static void combine(GLdouble place[3], void *near[4], GLfloat weights[4], void **made, void *data) {
  CHECK(place[0] == SIDE / 2 && near[0] && weights[0] == .25f);
  *made = memcpy(data, place, 3 * sizeof *place);
}

/* A bow tie, whose edges cross. */
static void tessellation(GLUtesselator *tess) {
  static GLdouble corners[][3] = {{0, 0}, {SIDE, SIDE}, {SIDE, 0}, {0, SIDE}}, middle[3];
  gluTessCallback(tess, GLU_TESS_BEGIN, (void (*)())glBegin);
  gluTessCallback(tess, GLU_TESS_VERTEX, (void (*)())glVertex3dv);
  gluTessCallback(tess, GLU_TESS_END, glEnd);
  gluTessCallback(tess, GLU_TESS_COMBINE_DATA, (void (*)())combine);
  glClear(GL_COLOR_BUFFER_BIT);
  gluTessBeginPolygon(tess, middle), gluTessBeginContour(tess);
  for (int i = 0; i < 4; i++) gluTessVertex(tess, corners[i], corners[i]);
  gluTessEndContour(tess), gluTessEndPolygon(tess), gluDeleteTess(tess);
  CHECK(color_at(5, 32) == 0xff0000 && color_at(32, 5) == 0);
}

static void shader(void) {
  const char *parts[] = {"uniform vec4 tints[2]; and no more", "void main() { gl_FragColor = tints[1]; }"};
  GLhandleARB program = glCreateProgramObjectARB(), stage = glCreateShader(GL_FRAGMENT_SHADER);
  PFNGLUSEPROGRAMPROC use = (PFNGLUSEPROGRAMPROC)glutGetProcAddress("glUseProgramObjectARB");
  CHECK(GLEW_VERSION_2_1 && !GLEW_VERSION_3_0 && GLEW_ARB_shader_objects && !GLEW_ARB_fragment_program);
  CHECK(!glutGetProcAddress("glHistogram"));
  glShaderSource(stage, 2, parts, (GLint[]){22, -1});
  glCompileShader(stage), glAttachShader(program, stage), glLinkProgram(program), use(program);
  GLfloat tints[] = {0, 0, 0, 0, 0, 1, 1, 1};
  glNewList(1, GL_COMPILE), glUniform4fv(glGetUniformLocation(program, "tints"), 2, tints), glEndList();
  tints[5] = 0;
  glCallList(1), glRecti(0, 0, 9, 9);
  CHECK(color_at(4, 4) == 0x00ffff);
}

int main(void) {
  GLUtesselator *made_before_any_window = gluNewTess();
  open_window();
  glEnableClientState(GL_VERTEX_ARRAY);
  wrong_pointers();
  lasting_pointers();
  tessellation(made_before_any_window);
  shader();
  return conclude();
}
