/* A green window with a loop of its own. It asks for 3.3 and then for anything, and prints what it is told. */
#include <GLFW/glfw3.h>
#include <stdio.h>

static void error(int code, const char *text) { printf("error %x\n", code); }
static void size(GLFWwindow *window, int width, int height) { printf("size %d %d\n", width, height); }
static void cursor(GLFWwindow *window, double x, double y) { printf("cursor %g %g\n", x, y); }
static void scroll(GLFWwindow *window, double x, double y) { printf("scroll %g %g\n", x, y); }
static void character(GLFWwindow *window, unsigned code) { printf("char %u\n", code); }
static void key(GLFWwindow *window, int key, int code, int action, int modifiers) { printf("key %d %d %d\n", key, action, modifiers); }

static void button(GLFWwindow *window, int button, int action, int modifiers) {
  double x, y;
  glfwGetCursorPos(window, &x, &y);
  printf("button %d %d at %g %g\n", button, glfwGetMouseButton(window, button), x, y);
}

int main(void) {
  glfwSetErrorCallback(error);
  glfwInit();
  glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3), glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
  GLFWwindow *window = glfwCreateWindow(120, 80, "GLFW", NULL, NULL);
  glfwDefaultWindowHints();
  if (!window) window = glfwCreateWindow(120, 80, "GLFW", NULL, NULL);
  glfwMakeContextCurrent(window);
  puts((const char *)glGetString(GL_VERSION));
  glfwSetFramebufferSizeCallback(window, size), glfwSetCursorPosCallback(window, cursor), glfwSetScrollCallback(window, scroll);
  glfwSetKeyCallback(window, key), glfwSetCharCallback(window, character), glfwSetMouseButtonCallback(window, button);
  glfwSetTime(100);
  while (!glfwWindowShouldClose(window)) {
    glClearColor(0, glfwGetTime() >= 100, 0, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    glfwSwapBuffers(window);
    glfwPollEvents();
    if (glfwGetKey(window, GLFW_KEY_ESCAPE) == GLFW_PRESS) glfwSetWindowShouldClose(window, 1);
  }
  glfwTerminate();
  return 0;
}
