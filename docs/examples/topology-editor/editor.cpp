// A topology editor, half-way through its port. Its edges are still OpenGL's. Its corners are entities in app.js,
// and a native build keeps the routine that those replace.
#include <GL/glut.h>
#include <cmath>
#include <cstdio>
#ifdef __EMSCRIPTEN__
#include <triptych.h>
#endif

constexpr int CORNERS = 6;
constexpr int EDGES[][2] = {{0, 1}, {1, 2}, {3, 4}, {4, 5}, {0, 3}, {1, 4}, {2, 5}};

// All doubles, so that the app can read it as one array.
struct Topology {
  double viewHeight = 3;
  double selected = -1;
  double corners[CORNERS][3] = {{-1.5, -1}, {0, -1}, {1.5, -1}, {-1.5, 1}, {0, 1}, {1.5, 1}};
} topology;

void drawEdges() {
  glColor3f(0.6f, 0.7f, 0.8f);
  glLineWidth(2);
  glBegin(GL_LINES);
  for (auto &edge : EDGES) {
    for (int corner : edge) glVertex3dv(topology.corners[corner]);
  }
  glEnd();
}

void drawCorners() {
#ifdef __EMSCRIPTEN__
  triptychCall("drawCorners", &topology, sizeof topology);
#else
  glPointSize(12);
  glBegin(GL_POINTS);
  for (int corner = 0; corner < CORNERS; corner++) {
    glColor3f(1, corner == topology.selected ? 0 : 1, 0);
    glVertex3dv(topology.corners[corner]);
  }
  glEnd();
#endif
}

void display() {
  glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
  drawEdges();
  drawCorners();
  glutSwapBuffers();
}

void reshape(int width, int height) {
  double top = topology.viewHeight / 2, right = top * width / height;
  glViewport(0, 0, width, height);
  glMatrixMode(GL_PROJECTION);
  glLoadIdentity();
  glOrtho(-right, right, -top, top, -1, 1);
  glMatrixMode(GL_MODELVIEW);
}

void placeOf(int x, int y, double place[3]) {
  double modelview[16], projection[16];
  int viewport[4];
  glGetDoublev(GL_MODELVIEW_MATRIX, modelview);
  glGetDoublev(GL_PROJECTION_MATRIX, projection);
  glGetIntegerv(GL_VIEWPORT, viewport);
  gluUnProject(x, viewport[3] - y, 0.5, modelview, projection, viewport, &place[0], &place[1], &place[2]);
}

void mouse(int, int state, int x, int y) {
  double place[3];
  placeOf(x, y, place);
  if (state == GLUT_UP) {
    if (topology.selected >= 0) std::printf("corner %g is at %.2f, %.2f\n", topology.selected, place[0], place[1]);
    return;
  }
  topology.selected = -1;
  for (int i = 0; i < CORNERS; i++) {
    if (std::hypot(topology.corners[i][0] - place[0], topology.corners[i][1] - place[1]) < 0.1) topology.selected = i;
  }
  glutPostRedisplay();
}

void motion(int x, int y) {
  if (topology.selected >= 0) placeOf(x, y, topology.corners[int(topology.selected)]);
  glutPostRedisplay();
}

int main(int argc, char **argv) {
  glutInit(&argc, argv);
  glutInitDisplayMode(GLUT_DOUBLE | GLUT_DEPTH);
  glutInitWindowSize(400, 300);
  glutCreateWindow("Topology");
  glutDisplayFunc(display);
  glutReshapeFunc(reshape);
  glutMouseFunc(mouse);
  glutMotionFunc(motion);
  glutMainLoop();
}
