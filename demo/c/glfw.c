/* A window from GLFW. Any key turns the column further. */

#include <GLFW/glfw3.h>
#ifdef __EMSCRIPTEN__
#include <emscripten.h>
#endif

#include "column.h"

static GLFWwindow *window;
static void (*clearColor)(GLfloat, GLfloat, GLfloat, GLfloat);

static void onKey(GLFWwindow *source, int key, int scancode, int action, int modifiers) {
  (void)source, (void)key, (void)scancode, (void)modifiers;
  if (action == GLFW_PRESS) goal += 32;
}

static void frame(void) {
  clearColor(0.1f, 0.1f, 0.2f, 1);
  drawColumn();
  glfwSwapBuffers(window);
  glfwPollEvents();
}

int main(void) {
  if (!glfwInit() || !(window = glfwCreateWindow(320, 240, "GLFW", NULL, NULL))) return 1;
  glfwMakeContextCurrent(window);
  glfwSetKeyCallback(window, onKey);
  clearColor = (void (*)(GLfloat, GLfloat, GLfloat, GLfloat))glfwGetProcAddress("glClearColor");
#ifdef __EMSCRIPTEN__
  emscripten_set_main_loop(frame, 0, 1);
#else
  while (!glfwWindowShouldClose(window)) frame();
#endif
  return 0;
}
